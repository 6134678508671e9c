module peers

go 1.24.0

require (
	errwire v0.0.0
	github.com/pip-services3-go/pip-services3-commons-go v1.1.6
)

replace errwire => ../../runtimes/go
