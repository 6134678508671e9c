package testee;

import errwire.Catalog;
import java.util.ArrayList;
import java.util.List;

/**
 * The generated classes, as the runner lists them: by domain, by identity, and each record's fields
 * in their order.
 */
record Generated(Message listing) {
  Catalog[] catalogs(Message input) throws ReflectiveOperationException {
    List<Catalog> catalogs = new ArrayList<>();
    for (String domain : input.texts("catalogs"))
      catalogs.add(
          (Catalog)
              Class.forName(listing.message("catalogs").text(domain))
                  .getField("INSTANCE")
                  .get(null));
    return catalogs.toArray(new Catalog[0]);
  }

  Class<?> errorClass(String domain, String code) throws ClassNotFoundException {
    return Class.forName(listing.message("errors").text(domain + "/" + code));
  }

  /** Each has its name on the wire, and the kind of what it or its lists and maps hold. */
  List<Message> fields(Class<?> record) {
    return listing.message("records").messages(record.getName());
  }
}
