package com.example.desk;

import dev.precept.On;
import dev.precept.RequiresPermission;
import dev.precept.spring.PermissionSpecifications;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.PagedModel;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class TicketController {
  private final Tickets tickets;

  TicketController(Tickets tickets) {
    this.tickets = tickets;
  }

  @GetMapping("/tickets")
  PagedModel<Ticket> list(Pageable page) {
    var readable = PermissionSpecifications.permitted(Desk.READ_TICKET, Ticket.class);
    return new PagedModel<>(tickets.findAll(readable, page));
  }

  @PutMapping("/tickets/{ticket}/title/{title}")
  @RequiresPermission(Desk.EDIT_TICKET)
  void rename(@On @PathVariable Ticket ticket, @PathVariable String title) {
    ticket.rename(title);
    tickets.save(ticket);
  }
}
