package sheet

import (
	"math/rand/v2"
	"reflect"
	"testing"
)

// A last line of two quotes is an empty row, and sends the same table through encoding/csv.
func TestATableWithoutQuotesIsCutAsOneWith(t *testing.T) {
	pieces := []string{"a", "1", "é", " ", "\u00a0", ",", ",", "\t", "\n", "\n", "#"}
	r := rand.New(rand.NewPCG(1, 0))
	for range 5000 {
		text := ""
		for range r.IntN(30) {
			text += pieces[r.IntN(len(pieces))]
		}
		for _, separator := range ",\t" {
			got, err := CutCSV(text, separator, WithComments)
			want, wantErr := CutCSV(text+"\n\"\"", separator, WithComments)
			if err != nil || wantErr != nil || !reflect.DeepEqual(got, want) {
				t.Fatalf("%q is cut into %+v (%v), want %+v (%v)", text, got, err, want, wantErr)
			}
		}
	}
}
