package com.example.slices;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.when;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.jwt;
import static org.springframework.security.test.web.servlet.request.SecurityMockMvcRequestPostProcessors.user;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import com.example.MvcSlice;
import dev.precept.access.PermissionDeniedException;
import jakarta.servlet.ServletException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestClassOrder;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.context.bean.override.mockito.MockitoBean;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

/**
 * Two slices with different policies stay cached, and the tests go from one to the other and back.
 */
@TestClassOrder(ClassOrderer.OrderAnnotation.class)
class SlicesTest {
  abstract static class Slice {
    @Autowired MockMvc mvc;
    @Autowired StockGuard guard;
    @Autowired StockController controller;
    @MockitoBean Stock stock;

    /** Calls protected code, which a test may. */
    @BeforeEach
    void stub() {
      when(stock.list()).thenReturn("mock");
    }

    abstract boolean admitsVets();

    @Test
    void aRequestFollowsThisContextsPolicy() throws Exception {
      for (String path : List.of("/stock", "/guarded")) {
        mvc.perform(get(path).with(user("ann").roles("vet")))
            .andExpect(status().is(admitsVets() ? 200 : 403));
        mvc.perform(get(path).with(user("ann").roles("chief")))
            .andExpect(status().is(admitsVets() ? 403 : 200));
      }
    }

    @Test
    @WithMockUser(roles = "vet")
    void soDoesADirectCall() {
      if (admitsVets()) {
        assertThat(guard.list()).isEqualTo("mock");
        assertThat(controller.list()).isEqualTo("mock");
      } else {
        assertThrows(PermissionDeniedException.class, guard::list);
        assertThrows(PermissionDeniedException.class, controller::list);
      }
    }

    @Test
    void aJwtsScopeIsAPermission() throws Exception {
      mvc.perform(get("/stock").with(jwt().jwt(token -> token.claim("scope", "pet:read"))))
          .andExpect(content().string("mock"));
      mvc.perform(get("/stock").with(jwt())).andExpect(status().isForbidden());
    }

    @Test
    @WithMockUser(authorities = "pet:read")
    void aStandaloneSetUpIsCheckedByTheBeanItself() throws Exception {
      MockMvc alone = MockMvcBuilders.standaloneSetup(controller).build();

      alone.perform(get("/stock")).andExpect(content().string("mock"));
      SecurityContextHolder.clearContext();
      assertThat(assertThrows(ServletException.class, () -> alone.perform(get("/stock"))))
          .hasCauseThat()
          .isInstanceOf(PermissionDeniedException.class);
    }
  }

  @Nested
  @Order(1)
  @MvcSlice
  class DefaultPolicy extends Slice {
    @Override
    boolean admitsVets() {
      return true;
    }
  }

  @Nested
  @Order(2)
  @MvcSlice
  @TestPropertySource(properties = "precept.policy=classpath:strict-policy.ini")
  class StrictPolicy extends Slice {
    @Override
    boolean admitsVets() {
      return false;
    }
  }

  @Nested
  @Order(3)
  class DefaultPolicyAgain extends DefaultPolicy {}
}
