"""What the families share: fields, messages and the exchange."""
