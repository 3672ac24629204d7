"""The Sony tables, in the notation of docs/commands/tables.md."""

MESSAGES = (
    "PSGSA velocity_mode:text satellites:list12 pdop_x100:e2 hdop_x100:e2 vdop_x100:e2"
    " tcxo_offset:text extra1:text extra2:text",
)

COMMANDS = ()
