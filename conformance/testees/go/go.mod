module testee

go 1.24.0

require errwire v0.0.0

require google.golang.org/protobuf v1.36.11 // indirect

replace errwire => ../../../runtimes/go
