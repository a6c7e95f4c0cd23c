package com.example.rows;

import dev.precept.ResourceRole;
import dev.precept.access.Acl;
import dev.precept.access.Protected;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
class Kennel {
  @Entity(name = "Computed")
  @ResourceRole(role = "keeper", path = "keeper")
  static class Computed implements Kennel_ComputedResource {
    @Id long id;

    String getKeeper() {
      return "ann";
    }
  }

  @Entity(name = "Folder")
  @ResourceRole(role = "keeper", path = "keeper")
  static class Folder implements Kennel_FolderResource {
    @Id long id;
    String keeper = "ann";
  }

  @Entity(name = "Vault")
  static class Vault extends Folder implements Protected {
    @Override
    public Acl acl() {
      return Acl.builder().denyEveryone("*").build();
    }
  }
}
