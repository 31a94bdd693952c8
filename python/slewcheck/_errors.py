"""The module's exception."""


class Error(ValueError):
    """An input cannot be used. Each line of the message gives one fault, with its place."""

    __module__ = "slewcheck"
