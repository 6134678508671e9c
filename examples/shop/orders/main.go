// Orders takes orders over HTTP, and reserves their items in the inventory over gRPC.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"net"
	"net/http"
	"os"

	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials/insecure"

	"errwire"
	"errwire/errwiregrpc"
	"errwire/errwirehttp"
	"shop/orders/gen/inventory"
	"shop/orders/gen/orders"
	"shop/orders/rpc"
)

type service struct{ stock rpc.InventoryClient }

func (s service) placeOrder(w http.ResponseWriter, r *http.Request) error {
	var item struct {
		Sku      string
		Quantity int64
		ShipTo   *orders.Recipient
	}
	if err := json.NewDecoder(r.Body).Decode(&item); err != nil || item.Quantity < 1 {
		return errwire.New(errwire.BadRequest, "Name a SKU and a quantity.", errwire.WithCause(err))
	}
	_, err := s.stock.Reserve(r.Context(), &rpc.ReserveRequest{Sku: item.Sku, Quantity: item.Quantity})
	if inventory.IsStockError(err) {
		details := orders.OrderNotFulfillableDetails{OrderID: r.PathValue("id"), ShipTo: item.ShipTo}
		return orders.NewOrderNotFulfillable(details, errwire.WithCause(err))
	}
	return errwire.Wrap(err, "reserve "+item.Sku)
}

func main() {
	conn, err := grpc.NewClient(os.Getenv("INVENTORY_ADDRESS"),
		grpc.WithTransportCredentials(insecure.NewCredentials()),
		grpc.WithUnaryInterceptor(errwiregrpc.UnaryClientInterceptor(inventory.Catalog)))
	if err != nil {
		log.Fatal(err)
	}
	routes := http.NewServeMux()
	routes.Handle("PUT /orders/{id}", errwirehttp.HandlerFunc(service{rpc.NewInventoryClient(conn)}.placeOrder))

	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(listener.Addr())
	// Only other services call this one, so they get the whole error: causes, context and stacks.
	boundary := errwirehttp.Middleware(errwirehttp.Options{Audience: errwire.AudienceInternal})
	log.Fatal(http.Serve(listener, boundary(routes)))
}
