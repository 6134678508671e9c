package errwire.internal;

import errwire.ApplicationError;
import errwire.Catalog;
import errwire.internal.json.Refusal;
import errwire.standard.ErrwireCatalog;
import errwire.standard.UnreadableError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the closest class of a description that was read. */
public final class Restorer {
  private Restorer() {}

  /** The description becomes the error's own. */
  public static ApplicationError restore(Description read, List<Catalog> catalogs) {
    List<Throwable> causes =
        read.causes.isEmpty()
            ? List.of()
            : read.causes.stream().<Throwable>map(cause -> restore(cause, catalogs)).toList();
    read.causes = List.of();
    Declaration declared = lookUp(read.domain, read.code, catalogs);
    if (declared != null && !declared.sensitivePaths().isEmpty())
      read.sensitive =
          Lists.join(read.sensitive, declared.sensitivePaths()).stream().distinct().toList();
    ErrorState typed = declared == null ? null : declared.restore(read);
    ErrorState state = typed != null ? typed : new ErrorState(read.closestCategory(), read);
    read.fillFrom(state.category);
    state.causes = causes;
    state.remote = true;
    return declared != null && typed != null ? declared.create(state) : Access.create(state);
  }

  public static ApplicationError unreadable(Refusal refusal) {
    ApplicationError error = new UnreadableError(refusal.reason);
    Access.state(error).remote = true;
    Access.state(error).capturesStack = false;
    return error;
  }

  public static @Nullable Declaration lookUp(String domain, String code, List<Catalog> catalogs) {
    Declaration found = null;
    for (Catalog catalog : catalogs) {
      boolean asked =
          domain.isEmpty() ? !(catalog instanceof ErrwireCatalog) : catalog.domain().equals(domain);
      if (!(asked && catalog.definition(code) instanceof Declaration declared)) continue;
      if (!domain.isEmpty()) return declared;
      if (found == null) found = declared;
      else if (!found.domain.equals(declared.domain)) return null;
    }
    return domain.equals("errwire")
        ? (Declaration) ErrwireCatalog.INSTANCE.definition(code)
        : found;
  }
}
