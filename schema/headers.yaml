# The response headers that a boundary takes out, by their names in lower case. Every runtime's lists are generated from
# this file. Any header that is not here stays as the service stated it.

# They describe a body's bytes, so they are wrong for any other body. They go wherever they were stated.
of_body:
  - content-digest
  - content-disposition
  - content-encoding
  - content-language
  - content-length
  - content-location
  - content-md5
  - content-type
  - digest
  - repr-digest
  - trailer
  - transfer-encoding

# They describe the success that the handler meant to send. They go, unless they were stated for the failure: on a
# framework's error, or on a response whose status the service had set to 400 or more.
of_success:
  - accept-ranges
  - cache-control
  - cdn-cache-control
  - content-range
  - etag
  - expires
  - last-modified
  - location
  - surrogate-control

# A header whose name ends in one of these is of a success too, as `Cloudflare-CDN-Cache-Control` is.
of_success_endings:
  - -cdn-cache-control
