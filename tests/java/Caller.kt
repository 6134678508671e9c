import com.example.shop.orders.OrderNotFoundError
import com.example.shop.orders.OrdersCatalog
import com.example.shop.orders.OrdersError
import com.example.shop.orders.PaymentDeclinedError
import errwire.Errors

// It has no else, so it compiles only where Kotlin sees that the interface is sealed.
fun describe(error: OrdersError): String =
  when (error) {
    is OrderNotFoundError -> error.details().orderId
    is PaymentDeclinedError -> "${error.details().amount + 1}"
  }

fun main() {
  val restored = Errors.decode(Errors.encode(PaymentDeclinedError(41, "expired_card")), OrdersCatalog.INSTANCE)
  val shard: Long? = OrderNotFoundError.Context().shard
  println("${describe(Errors.find(restored, OrdersError::class.java).get())} $shard")
}
