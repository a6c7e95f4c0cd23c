package com.example.desk;

import dev.precept.ResourceRole;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.jspecify.annotations.Nullable;

/** Something that a contact wants done. */
@Entity
@ResourceRole(role = "reporter", path = "contact.username")
class Ticket implements TicketResource {
  @Id private long id;
  private String title = "";

  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Contact contact;

  public long getId() {
    return id;
  }

  public String getTitle() {
    return title;
  }

  @Nullable Contact getContact() {
    return contact;
  }

  void rename(String title) {
    this.title = title;
  }
}
