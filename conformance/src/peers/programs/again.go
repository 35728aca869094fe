// Reads one item a line in hex, and prints it as fxamacker/cbor writes it again, or "-" where it cannot.
package main

import (
	"bufio"
	"encoding/hex"
	"fmt"
	"os"

	"github.com/fxamacker/cbor"
)

func main() {
	options := map[string]cbor.EncOptions{
		"core":      cbor.CoreDetEncOptions(),
		"canonical": cbor.CanonicalEncOptions(),
		"ctap2":     cbor.CTAP2EncOptions(),
	}[os.Args[1]]
	encoder, _ := options.EncMode()
	decoder, _ := cbor.DecOptions{MaxNestedLevels: 256}.DecMode()
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, 1<<28)
	for lines.Scan() {
		fmt.Println(again(lines.Text(), decoder, encoder))
	}
}

func again(line string, decoder cbor.DecMode, encoder cbor.EncMode) (result string) {
	// Go cannot hash every key that CBOR has.
	defer func() {
		if recover() != nil {
			result = "-"
		}
	}()
	item, _ := hex.DecodeString(line)
	var value interface{}
	if decoder.Unmarshal(item, &value) != nil {
		return "-"
	}
	written, err := encoder.Marshal(value)
	if err != nil {
		return "-"
	}
	return hex.EncodeToString(written)
}
