package errwire.tests.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.context.annotation.Bean;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.servlet.MockMvc;

/** A user's test of one controller, for which Boot loads only some of its configurations. */
@WebMvcTest(properties = "logging.level.root=warn")
@ContextConfiguration(classes = {Routes.class, SliceTest.Open.class})
class SliceTest {
  static class Open {
    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
      return http.build();
    }
  }

  @Test
  void aDeclaredErrorIsAnswered(@Autowired MockMvc mvc) throws Exception {
    MockHttpServletResponse response = mvc.perform(get("/fail/declared")).andReturn().getResponse();
    assertThat(response.getStatus()).isEqualTo(404);
    assertThat(response.getContentAsString()).contains("ORDER_NOT_FOUND");
  }
}
