// Serves one of the services. Usage: server FRAMEWORK errwire|baseline
//
// It prints its URL, then its CPU time in microseconds for each line that it reads, and ends with its input.
package main

import (
	"bufio"
	"fmt"
	"log"
	"net/http/httptest"
	"os"
	"syscall"
)

func main() {
	if len(os.Args) != 3 || services[os.Args[1]] == nil {
		log.Fatal("Usage: server net/http|Gin|Echo errwire|baseline")
	}
	fmt.Println(httptest.NewServer(services[os.Args[1]](os.Args[2] == "errwire")).URL)
	for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
		var usage syscall.Rusage
		if err := syscall.Getrusage(syscall.RUSAGE_SELF, &usage); err != nil {
			log.Fatal(err)
		}
		fmt.Println((usage.Utime.Nano() + usage.Stime.Nano()) / 1000)
	}
}
