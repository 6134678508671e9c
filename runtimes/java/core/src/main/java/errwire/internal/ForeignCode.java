package errwire.internal;

import errwire.internal.json.Text;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;

/** The code that an exception which errwire did not make has of its own. */
final class ForeignCode {
  private ForeignCode() {}

  /** A SQL state, or the errno that the JDK made the exception for. */
  static String of(Throwable thrown) {
    if (thrown instanceof SQLException failure) return sqlState(failure);
    if (!(thrown instanceof IOException)) return "";
    String text = Text.messageOf(thrown);
    if (thrown instanceof UnknownHostException
        || Throwables.cause(thrown) instanceof UnresolvedAddressException) return "ENOTFOUND";
    if (thrown instanceof ConnectException && text.contains("refused")) return "ECONNREFUSED";
    if (thrown instanceof NoRouteToHostException) return "EHOSTUNREACH";
    if (thrown instanceof SocketException && text.startsWith("Connection reset"))
      return "ECONNRESET";
    if (thrown instanceof SocketException && text.startsWith("Broken pipe")) return "EPIPE";
    if (thrown instanceof NoSuchFileException
        || (thrown instanceof FileNotFoundException
            && text.endsWith("(No such file or directory)"))) return "ENOENT";
    if (thrown instanceof AccessDeniedException) return "EACCES";
    return thrown instanceof FileAlreadyExistsException ? "EEXIST" : "";
  }

  private static String sqlState(SQLException failure) {
    try {
      return Text.mend(failure.getSQLState());
    } catch (RuntimeException unreadable) {
      return "";
    }
  }
}
