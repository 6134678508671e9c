/** For `go run`, which fetches and builds it on first use. */
export const STATICCHECK = "honnef.co/go/tools/cmd/staticcheck@v0.8.2";
