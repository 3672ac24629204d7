"""What the NVS receivers alone need. It is written as a user's family could be."""
