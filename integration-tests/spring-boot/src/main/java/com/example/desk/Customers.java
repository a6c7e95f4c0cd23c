package com.example.desk;

import dev.precept.RequiresPermission;
import java.util.List;
import org.springframework.cache.annotation.CacheEvict;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.dao.EmptyResultDataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The customer records. */
@Service
class Customers {
  private final JdbcClient jdbc;

  Customers(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  @RequiresPermission(Desk.READ)
  @Cacheable("names")
  public String name(long id) {
    return jdbc.sql("select name from customer where id = ?")
        .param(id)
        .query(String.class)
        .single();
  }

  /** Deletes all of the customers or, if one does not exist, none. */
  @RequiresPermission(Desk.DELETE)
  @Transactional
  @CacheEvict(cacheNames = "names", allEntries = true)
  public void delete(List<Long> ids) {
    for (long id : ids) {
      if (jdbc.sql("delete from customer where id = ?").param(id).update() == 0) {
        throw new EmptyResultDataAccessException("no customer " + id, 1);
      }
    }
  }
}
