package com.example.desk;

import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;

interface Tickets extends JpaRepository<Ticket, Long>, JpaSpecificationExecutor<Ticket> {}
