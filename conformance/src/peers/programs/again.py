"""Reads one item a line in hex, and prints it as cbor2 writes it again, or "-" where it cannot."""
import sys

import cbor2

for line in sys.stdin:
    try:
        print(cbor2.dumps(cbor2.loads(bytes.fromhex(line)), canonical=sys.argv[1] == "canonical").hex())
    except Exception:
        print("-")
