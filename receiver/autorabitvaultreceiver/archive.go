package autorabitvaultreceiver

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
)

// maxDirectorySize bounds a zip's list of files, which archive/zip holds in
// memory. It has room for some 80,000 users.
const maxDirectorySize = 8 << 20

var errTooManyFiles = errors.New("its list of files is longer than 8 MiB")

// unzip calls read with the content of each file in the zip that body holds.
func unzip(body io.Reader, maxSize int64, read func(io.Reader) error) error {
	spool, err := os.CreateTemp("", "autorabit-vault-*.zip")
	if err != nil {
		return fmt.Errorf("a zip needs a temporary file; set TMPDIR to a writable directory: %w", err)
	}
	// Without a name the file is gone even after a crash. Windows does not
	// allow that while it is open.
	if os.Remove(spool.Name()) != nil {
		defer os.Remove(spool.Name())
	}
	defer spool.Close()

	// Headers can make a zip larger than its content.
	const headerRoom = 2 * maxDirectorySize
	size, err := io.Copy(spool, &cappedReader{body, min(maxSize, math.MaxInt64-headerRoom) + headerRoom})
	if err != nil {
		return err
	}
	files, err := listFiles(spool, size)
	if err != nil {
		return fmt.Errorf("cannot read the zip: %w", err)
	}
	if !fitIn(files, uint64(maxSize)) {
		return errTooLarge
	}
	for _, file := range files {
		// The checksum comes last, too late to take back damaged lines.
		if err := readFile(file, discard); err != nil {
			return fmt.Errorf("cannot read the zip: %w", err)
		}
		if err := readFile(file, read); err != nil {
			return err
		}
	}
	return nil
}

func listFiles(spool io.ReaderAt, size int64) ([]*zip.File, error) {
	source := &rationedFile{spool, maxDirectorySize}
	archive, err := zip.NewReader(source, size)
	// No name is used, so none is insecure.
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, err
	}
	source.left = math.MaxInt64
	return archive.File, nil
}

// fitIn can trust the declared sizes, since archive/zip reads no further.
func fitIn(files []*zip.File, room uint64) bool {
	for _, file := range files {
		if file.UncompressedSize64 > room {
			return false
		}
		room -= file.UncompressedSize64
	}
	return true
}

func readFile(file *zip.File, read func(io.Reader) error) error {
	content, err := file.Open()
	if err != nil {
		return err
	}
	defer content.Close()
	return read(content)
}

func discard(content io.Reader) error {
	_, err := io.Copy(io.Discard, content)
	return err
}

// rationedFile lets only so many bytes be read in all.
type rationedFile struct {
	file io.ReaderAt
	left int64
}

func (r *rationedFile) ReadAt(p []byte, offset int64) (int, error) {
	if r.left -= int64(len(p)); r.left < 0 {
		return 0, errTooManyFiles
	}
	return r.file.ReadAt(p, offset)
}
