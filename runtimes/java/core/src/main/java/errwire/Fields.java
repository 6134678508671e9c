package errwire;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A generated record: an error's details or context, or a type of its catalog. */
public interface Fields {
  /** The fields that are present, under their names on the wire. Sensitive ones are not masked. */
  Map<String, @Nullable Object> toMap();
}
