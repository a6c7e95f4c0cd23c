package com.example.rows;

import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;

interface Pets extends JpaRepository<Pet, Long>, JpaSpecificationExecutor<Pet> {}
