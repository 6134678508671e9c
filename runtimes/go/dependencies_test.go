package errwire_test

import (
	"os/exec"
	"strings"
	"testing"

	"errwire/internal/testing/check"
)

func TestTheCoreAndHTTPCompileInOnlyTheStandardLibrary(t *testing.T) {
	modules := func(packages ...string) string {
		const others = `{{with .Module}}{{if ne .Path "errwire"}}{{.Path}}{{end}}{{end}}`
		listed, err := exec.Command("go", append([]string{"list", "-deps", "-f", others}, packages...)...).Output()
		check.OK(t, err)
		return strings.TrimSpace(string(listed))
	}
	check.Equal(t, modules("errwire", "errwire/errwireboundary", "errwire/errwirehttp", "errwire/internal/testing/orders"), "")
	check.Contains(t, modules("errwire/errwirepb"), "google.golang.org/protobuf")
	check.Lacks(t, modules("errwire/errwirepb"), "grpc")
}
