"""Source, for a script on any runtime, of a UART that answers each write with a version."""

MTK_PORT = """
class Port:
    reply = b""
    def any(self):
        return len(self.reply)
    def readinto(self, buffer, count):
        buffer[:count], self.reply = self.reply, b""
        return count
    def write(self, line):
        self.reply = b"$PMTK705,AXN_2.31,3339,,1.0*03\\r\\n"
        return len(line)
"""
