package textfile_test

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"github.com/kalends-go/kalends/internal/textfile"
)

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestReadStopsJustPastTheLimit(t *testing.T) {
	if testing.Short() {
		t.Skip("it reads 64 MiB")
	}
	b, err := textfile.Read(io.LimitReader(endless{}, textfile.MaxSize))
	require.NoError(t, err)
	assert.Equal(t, textfile.MaxSize, len(b))
	_, err = textfile.Read(endless{})
	assert.EqualError(t, err, "the file is larger than the limit of 64 MiB")
	_, err = textfile.Read(nil)
	assert.Error(t, err)
}

func TestUnicodeReadsEachEncodingAlike(t *testing.T) {
	text := strings.Repeat(`{"name": "休診 🗓"}`+"\n", 3)
	for _, e := range []encoding.Encoding{
		unicode.UTF8, unicode.UTF8BOM,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		saved, err := e.NewEncoder().Bytes([]byte(text))
		require.NoError(t, err)
		got, err := textfile.Unicode(saved)
		require.NoError(t, err)
		assert.Equal(t, text, string(got))
	}
}

func TestUnicodeRefusesBrokenText(t *testing.T) {
	for text, want := range map[string]string{
		"\xFF\xFEa":                     "the UTF-16 text ends in the middle of a character",
		"\xFF\xFE\n\x00\x00\xD8a\x00":   "line 2: broken UTF-16 character",
		"\xFF\xFE\x00\x00a\x00\x00\x00": "the file is not UTF-8 or UTF-16 text: save it as UTF-8",
	} {
		_, err := textfile.Unicode([]byte(text))
		assert.EqualError(t, err, want)
	}
}
