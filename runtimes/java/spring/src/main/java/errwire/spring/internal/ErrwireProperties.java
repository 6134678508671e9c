package errwire.spring.internal;

import errwire.Audience;
import errwire.Format;
import errwire.boundary.Boundary;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The options that are plain values. A misspelt one stops the service, since it may be the one that
 * hides something.
 */
@ConfigurationProperties(prefix = "errwire", ignoreUnknownFields = false)
record ErrwireProperties(
    @DefaultValue("true") boolean enabled,
    @DefaultValue("public") Audience audience,
    @DefaultValue List<String> forward,
    @Nullable Format format,
    @Nullable Challenge challenge,
    boolean expose,
    @DefaultValue("true") boolean stack) {

  record Challenge(
      @DefaultValue("Bearer") String scheme, @DefaultValue Map<String, String> parameters) {}

  Boundary.Builder toBuilder() {
    Boundary.Builder builder =
        Boundary.builder().audience(audience).forward(forward).expose(expose).stack(stack);
    if (forward.contains("*")) builder.forwardAll();
    if (format != null) builder.format(format);
    if (challenge != null) builder.challenge(challenge.scheme, challenge.parameters);
    return builder;
  }
}
