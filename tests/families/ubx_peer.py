"""A u-blox made of pyubx2: it parses every frame that it is sent, and builds every answer."""

from peers import Peer
from pyubx2 import GET, POLL, SET, UBXMessage, UBXReader

VERSIONS = {
    "6": ("7.03 (45969)", "00040007", ["7.03 (45969)"]),
    "7": ("1.00 (59842)", "00070000", ["PROTVER 14.00", "GPS;SBAS;GLO;QZSS"]),
    "M8": ("ROM CORE 3.01 (107888)", "00080000", ["FWVER=SPG 3.01", "PROTVER=18.00", "SBAS;QZSS"]),
    "M9": ("EXT CORE 4.04", "00190000", ["PROTVER=32.01", "MOD=NEO-M9N", "SBAS;QZSS"]),
    "F9": ("EXT CORE 1.00", "00190000", ["PROTVER=27.11", "MOD=ZED-F9P", "QZSS"]),
    "M10": ("ROM SPG 5.10 (7b202e)", "000A0000", ["PROTVER=34.10", "SBAS;QZSS"]),
}
PORT = dict(portID=1, charLen=3, parity=4, baudRate=9600, inUBX=1, inNMEA=1, outUBX=1, outNMEA=1)
SETTINGS = {
    "CFG-PRT": PORT,
    "CFG-RATE": {"measRate": 1000},
    "CFG-NMEA": {"payload": b"\0\x40" + bytes(18)},
}


def built(identity, **fields):
    return UBXMessage(identity[:3], identity, GET, **fields).serialize()


def version(generation):
    software, hardware, extensions = VERSIONS[generation]
    texts = [(software, 30), (hardware, 10), *((text, 30) for text in extensions)]
    frame = built("MON-VER", payload=b"".join(t.encode().ljust(n, b"\0") for t, n in texts))
    assert UBXReader.parse(frame).hwVersion.rstrip(b"\0") == hardware.encode()
    return frame


def acknowledgement(frame, identity="ACK-ACK"):
    return built(identity, clsID=frame[2], msgID=frame[3])


def gnss_blocks(gnss_ids):
    fields = {"numTrkChHw": 32, "numTrkChUse": 32, "numConfigBlocks": len(gnss_ids)}
    for number, gnss_id in enumerate(gnss_ids, 1):
        block = dict(gnssId=gnss_id, maxTrkCh=8, enable=gnss_id in (0, 1, 5, 6), sigCfMask=1)
        fields |= {f"{name}_{number:02d}": int(value) for name, value in block.items()}
    return built("CFG-GNSS", **fields)


class UbxPeer(Peer):
    """`mood` is "willing", "refusing" (all that is CFG) or "silent"."""

    def __init__(self, generation, mood="willing"):
        super().__init__(self._answer)
        self.generation = generation
        self.mood = mood
        self.heard = []
        self.its_baudrate = 9600

    def _answer(self, data):
        if data == b"\n" or self.baudrate != self.its_baudrate:
            return b""
        is_poll = len(data) <= 9
        message = UBXReader.parse(data, msgmode=POLL if is_poll else SET)
        assert message.serialize() == data
        self.heard.append(message)
        if self.mood == "silent":
            return b""
        if message.identity == "MON-VER":
            return version(self.generation)
        if message.identity == "NAV-CLOCK":
            return built("NAV-CLOCK", iTOW=0x0A0D2424, clkB=-5)
        if message.identity == "CFG-RST" or not message.identity.startswith("CFG"):
            return b""
        if self.mood == "refusing":
            return acknowledgement(data, "ACK-NAK")
        if is_poll:  # its acknowledgement is late, so that the next frame could take it
            return [(0, self._polled(message.identity)), (30, acknowledgement(data))]
        for name in ("baudRate", "CFG_UART1_BAUDRATE"):
            self.its_baudrate = getattr(message, name, self.its_baudrate)
        return acknowledgement(data)

    def _polled(self, identity):
        if identity == "CFG-GNSS":
            told = [m for m in self.heard if m.identity == identity and m.length]
            ids = (0, 1, 5, 6) if self.generation == "7" else (0, 1, 2, 3, 4, 5, 6)
            return told[-1].serialize() if told else gnss_blocks(ids)
        return built(identity, **SETTINGS[identity])
