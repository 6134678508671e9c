package errwire.spring.internal;

import errwire.boundary.Boundary;
import errwire.spring.BoundaryCustomizer;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.task.SimpleAsyncTaskExecutorCustomizer;
import org.springframework.boot.task.ThreadPoolTaskExecutorCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.annotation.Order;
import org.springframework.core.task.TaskDecorator;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/** Gives a service its boundary. */
@AutoConfiguration
@ConditionalOnProperty(name = "errwire.enabled", matchIfMissing = true)
@EnableConfigurationProperties(ErrwireProperties.class)
public class ErrwireAutoConfiguration {
  @Bean
  @ConditionalOnMissingBean
  Boundary errwireBoundary(
      ErrwireProperties properties, ObjectProvider<BoundaryCustomizer> customizers) {
    Boundary.Builder builder = properties.toBuilder();
    customizers.orderedStream().forEach(each -> each.customize(builder));
    return builder.build();
  }

  @Bean
  @Order(Ordered.HIGHEST_PRECEDENCE)
  ThreadPoolTaskExecutorCustomizer errwirePoolCustomizer(ObjectProvider<TaskDecorator> own) {
    return executor -> executor.setTaskDecorator(around(own));
  }

  @Bean
  @Order(Ordered.HIGHEST_PRECEDENCE)
  SimpleAsyncTaskExecutorCustomizer errwireVirtualThreadCustomizer(
      ObjectProvider<TaskDecorator> own) {
    return executor -> executor.setTaskDecorator(around(own));
  }

  /**
   * As a bean it would turn the service's own off, since Boot uses a decorator only where there is
   * just one.
   */
  private static TaskDecorator around(ObjectProvider<TaskDecorator> own) {
    TaskDecorator theirs = own.getIfUnique(() -> task -> task);
    return task -> Logged.propagate(theirs.decorate(task));
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @ConditionalOnClass(DispatcherServlet.class)
  static class Web implements WebMvcConfigurer {
    @Bean
    Failures errwireFailures(Boundary boundary, ApplicationContext beans) {
      return new Failures(
          boundary, new Recogniser(boundary, new Validations(beans)), new OwnPages(beans));
    }

    /** Its priority puts it in front of the service's filters that have the highest order too. */
    private static final class First extends FilterRegistrationBean<Filter>
        implements PriorityOrdered {}

    @Bean
    FilterRegistrationBean<Filter> errwireOuterFilter(Failures failures) {
      First registration = new First();
      registration.setFilter(new OuterFilter(failures));
      registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
      registration.setDispatcherTypes(
          DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.ERROR);
      return registration;
    }

    @Bean
    static BeanPostProcessor errwireObservation(ObjectProvider<Failures> failures) {
      return new BeanPostProcessor() {
        @Override
        @SuppressWarnings("unchecked") // The container asks a registration for a Filter alone.
        public Object postProcessAfterInitialization(Object bean, String name) {
          if (bean instanceof FilterRegistrationBean<?> registration
              && registration.getFilter() instanceof ServerHttpObservationFilter observation)
            ((FilterRegistrationBean<Filter>) registration)
                .setFilter(new ObservedFilter(observation, failures.getObject()));
          return bean;
        }
      };
    }

    /**
     * Notes what the service's own handlers left, before Spring reduces it to a status. It resolves
     * nothing.
     */
    @Override
    public void extendHandlerExceptionResolvers(List<HandlerExceptionResolver> resolvers) {
      int place = resolvers.size();
      while (place > 0 && !(resolvers.get(place - 1) instanceof ExceptionHandlerExceptionResolver))
        place--;
      resolvers.add(
          place,
          (request, response, handler, thrown) -> {
            Exchange exchange = Exchange.find(request);
            if (exchange != null) exchange.unhandled = thrown;
            return null;
          });
    }
  }
}
