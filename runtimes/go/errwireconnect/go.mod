module errwire/errwireconnect

go 1.24.0

require (
	connectrpc.com/connect v1.19.1
	errwire v0.0.0
	google.golang.org/protobuf v1.36.11
)

require google.golang.org/genproto/googleapis/rpc v0.0.0-20260120221211-b8f7ae30c516 // indirect

replace errwire => ../
