"""Runs on MicroPython: the bytes that a family keeps on top of the core, at each stage of use."""

import gc
import json
import time

import gnss

with open("case.json") as file:
    name, call, fields, answers, unasked = json.load(file)
answers = [answer.encode() for answer in answers]
unasked = unasked.encode()


class Playback:
    waiting, turn = b"", 0

    def any(self):
        return len(self.waiting)

    def readinto(self, buffer, count):
        buffer[:count] = self.waiting[:count]
        self.waiting = self.waiting[count:]
        return count

    def write(self, line):
        self.waiting += answers[self.turn % len(answers)]
        self.turn += 1
        return len(line)


def used(depth=8):
    if depth:  # deep calls overwrite pointers left on the stack, which would keep garbage alive
        return used(depth - 1)
    gc.collect()
    return gc.mem_alloc()


def measure():
    uart, found = Playback(), {}
    receiver = gnss.Receiver(uart)
    core = used()
    receiver = None
    used()
    __import__("gnss." + name)
    receiver = gnss.Receiver(uart, getattr(gnss, name))
    found["imported"] = used() - core
    if call:
        for _ in range(2):
            started_ms = time.ticks_ms()
            assert receiver.command(*call, **fields)
            found["command_ms"] = time.ticks_diff(time.ticks_ms(), started_ms)
    found["after_command"] = used() - core
    heard = []
    receiver.on_message = lambda message: heard.append(message.name)
    receiver.feed(unasked)
    assert heard
    found["listening"] = used() - core
    return found


print(json.dumps(measure()))
