from .application_error import ApplicationError


def is_internal(error: ApplicationError) -> bool:
    """Whether even the error's code and message are kept from the public."""
    domain = (error._sent or error).domain
    return (error.visibility or "public") != "public" or (not domain and error.status >= 500)
