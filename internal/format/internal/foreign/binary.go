package foreign

import (
	"bytes"
	"slices"
)

// A signature is the bytes that a kind of file has at a fixed offset.
type signature struct {
	offset int
	bytes  string
	kind   kind
}

var signatures = []signature{
	{4, "1AY&SY", kind{"a bzip2 file", unpackIt}},
	{0, "\xfd7zXZ\x00", kind{"an xz file", unpackIt}},
	{0, "\x28\xb5\x2f\xfd", kind{"a zstd file", unpackIt}},
	{0, "\x04\x22\x4d\x18", kind{"an LZ4 file", unpackIt}},
	{0, "\x1f\x9d", kind{"a file of Unix compress", unpackIt}},
	{0, "7z\xbc\xaf\x27\x1c", kind{"a 7z archive", unpackIt}},
	{0, "Rar!\x1a\x07", kind{"a RAR archive", unpackIt}},
	{257, "ustar\x00", kind{"a tar archive", unpackIt}},
	{257, "ustar  \x00", kind{"a tar archive", unpackIt}},

	{0, "\x00\x00\x27\x0a\x00\x00", kind{"a shapefile", saveAsLines}},
	{68, "GPKG\x00", kind{"a GeoPackage", saveAsLines}},
	{4, "\x0a\x09OSMHeader", kind{"OpenStreetMap (OSM) data", saveAsLines}},
	{0, "fgb\x03fgb", kind{"a FlatGeobuf file", saveAsLines}},

	{0, "SQLite format 3\x00", kind{"an SQLite database or GeoPackage", saveAsCSV}},
	{4, "Standard Jet DB\x00", kind{"an Access database", saveAsCSV}},
	{4, "Standard ACE DB\x00", kind{"an Access database", saveAsCSV}},
	{0, "PAR1\x15", kind{"a Parquet file", saveAsCSV}},
	{0, "ARROW1\x00\x00", kind{"an Arrow or Feather file", saveAsCSV}},
	{0, "\x89HDF\r\n\x1a\n", kind{"an HDF5 file", saveAsCSV}},
	{0, "CDF\x01", kind{"a NetCDF file", saveAsCSV}},
	{0, "CDF\x02", kind{"a NetCDF file", saveAsCSV}},
	{0, "MATLAB 5.0 MAT-file", kind{"a MATLAB file", saveAsCSV}},
	{0, "MATLAB 7.3 MAT-file", kind{"a MATLAB file", saveAsCSV}},
	{0, "\x93NUMPY", kind{"a NumPy array", saveAsCSV}},
	{0, "X\n\x00\x00\x00", kind{"an RDS file of R", saveAsCSV + ", or its tree as Newick"}},
	{0, "RDX2\nX\n", kind{"an RData file of R", saveAsCSV + ", or its tree as Newick"}},
	{0, "RDX3\nX\n", kind{"an RData file of R", saveAsCSV + ", or its tree as Newick"}},
	{0, "$FL2@(#)", kind{"an SPSS file", saveAsCSV}},
	{0, "<stata_dta>", kind{"a Stata file", saveAsCSV}},
	{0, "\x80\x02", pickle},
	{0, "\x80\x03", pickle},
	{0, "\x80\x04", pickle},
	{0, "\x80\x05", pickle},
	{0, "BAM\x01", kind{"a BAM file of reads", saveAsFASTA}},

	{0, "%PDF-", pdf},
	{0, "\x89PNG\r\n", kind{"a PNG image", openTheData}},
	{0, "\xff\xd8\xff", kind{"a JPEG image", openTheData}},
	{0, "GIF87a", kind{"a GIF image", openTheData}},
	{0, "GIF89a", kind{"a GIF image", openTheData}},
	{0, "II*\x00", kind{"a TIFF image", openTheData}},
	{0, "MM\x00*", kind{"a TIFF image", openTheData}},
	{8, "WEBPVP8", kind{"a WebP image", openTheData}},
	{4, "ftypheic", kind{"a HEIC image", openTheData}},
	{4, "ftypavif", kind{"an AVIF image", openTheData}},
	{0, "BM", kind{"a BMP image", openTheData}},
}

var (
	pickle = kind{"a Python pickle", saveAsGraph}
	pdf    = kind{"a PDF", copyTheTable}
)

// A container holds named parts, whose names stand in it uncompressed and tell what it is.
type container struct {
	signature string
	parts     []part
	otherwise kind
}

type part struct {
	name string
	kind kind
}

var containers = []container{
	{
		signature: "PK\x03\x04",
		parts: []part{
			{"opendocument.spreadsheet", kind{"an OpenDocument spreadsheet (ods)", saveAsSheet}},
			{"opendocument.text", kind{"an OpenDocument text (odt)", copyTheTable}},
			{"xl/workbook.bin", kind{"a binary Excel workbook (xlsb)", saveAsSheet}},
			{"word/document.xml", kind{"a Word document (docx)", copyTheTable}},
			{"ppt/presentation.xml", kind{"a PowerPoint presentation (pptx)", copyTheTable}},
			{"Index/Document.iwa", kind{"a document of Numbers or Pages", saveAsSheet}},
			{"doc.kml", kind{"a zip archive of KML (kmz)", saveAsLines}},
			{".shx", kind{"a zip archive with a shapefile", saveAsLines}},
			{"CytoscapeSession", kind{"a Cytoscape session", "export its network as GraphML or JSON"}},
		},
		otherwise: kind{"a zip archive", unpackIt},
	},
	{
		signature: "\xd0\xcf\x11\xe0",
		parts: []part{
			{inUTF16("EncryptedPackage"), kind{"an Office file with a password", "save it without one"}},
			{inUTF16("WordDocument"), kind{"an old Word document (doc)", copyTheTable}},
		},
		otherwise: kind{"an old Excel workbook (xls) or another old Office file", saveAsSheet},
	},
}

func inUTF16(ascii string) string {
	var encoded []byte
	for _, letter := range []byte(ascii) {
		encoded = append(encoded, letter, 0)
	}
	return string(encoded)
}

// RefuseBinary names a file that is not text, before it is decoded as if it were. It returns nil for any other.
func RefuseBinary(data []byte) error {
	for _, c := range containers {
		if bytes.HasPrefix(data, []byte(c.signature)) {
			return c.kindOf(data).refusal()
		}
	}
	for _, s := range signatures {
		// Some signatures are letters, with which a vertex's name may start too.
		if s.isIn(data) && slices.ContainsFunc(bytes.TrimRight(data, "\x00"), isBinary) {
			return s.kind.refusal()
		}
	}
	return nil
}

func (c container) kindOf(data []byte) kind {
	for _, p := range c.parts {
		if bytes.Contains(data, []byte(p.name)) {
			return p.kind
		}
	}
	return c.otherwise
}

func (s signature) isIn(data []byte) bool {
	return len(data) > s.offset && bytes.HasPrefix(data[s.offset:], []byte(s.bytes))
}

// isBinary reports whether a byte is one of the control characters that come before the tab, and are in no text.
func isBinary(b byte) bool { return b < '\t' }
