package errwire.internal;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Joins lists, and changes neither. */
public final class Lists {
  private Lists() {}

  public static <T> List<T> join(List<? extends T> first, Collection<? extends T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }

  /** The causes, and then those of the others that are not among them. */
  public static List<Throwable> joinNew(List<Throwable> causes, Throwable[] others) {
    if (others.length == 0) return causes;
    Set<Throwable> known = Collections.newSetFromMap(new IdentityHashMap<>());
    known.addAll(causes);
    return join(causes, Arrays.stream(others).filter(known::add).toList());
  }

  /** A view that makes each item when it is read, so that a long list is never held twice. */
  static <T, R> List<R> mapped(List<T> items, Function<T, R> change) {
    return new AbstractList<>() {
      @Override
      public R get(int at) {
        return change.apply(items.get(at));
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }
}
