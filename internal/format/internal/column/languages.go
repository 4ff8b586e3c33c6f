package column

// This file has the names of columns beyond the usual English ones. All are in lower case and without accents.

import (
	"slices"
	"strings"
)

//nolint:misspell // The words are not English.
var (
	foreignWeights = strings.Fields(`gewicht gewichtung poids peso pes waga vikt vægt vekt paino vaha suly greutate
		pondere tezina agırlık вес вага βαρος wert valeur valor valore waarde wartosc varde værdi verdi arvo hodnota
		ertek valoare значение`)
	foreignLengths = strings.Fields(`lange laenge longueur longitud lunghezza comprimento lengte długosc dlugosc langd
		længde lengde pituus delka dlzka hossz lungime duljina uzunluk длина довжина μηκος distanz entfernung abstand
		distancia distanza afstand odległosc odleglosc avstand etaisyys vzdalenost tavolsag distanta расстояние`)

	profitNames = strings.Fields(`profit profits gain benefit prize reward revenue gewinn nutzen ertrag benefice
		beneficio ganancia profitto guadagno lucro winst zysk vinst прибыль`)
	costNames = strings.Fields(`cost costs kosten cout couts coste costo custo koszt kostnad стоимость`)

	// Each is a word for an edge's first end, and one for its second. They stand alone, or with one of vertexNames.
	directionNames = strings.Fields(`from:to source:target src:dst src:tgt source:sink start:end start:stop begin:end
		upstream:downstream orig:dest f:t von:nach von:bis von:zu quelle:ziel start:ziel anfang:ende anfangs:end de:a
		de:vers depart:arrivee origine:destination source:cible debut:fin amont:aval origen:destino desde:hasta
		desde:hacia inicio:fin da:a origine:destinazione partenza:arrivo sorgente:destinazione de:para origem:destino
		van:naar van:tot bron:doel od:do z:do skad:dokad zrodło:cel odkud:kam fran:till fra:til mista:mihin honnan:hova
		sursa:destinatie от:до из:в откуда:куда источник:цель απο:προς`)
	// These stand only with one of vertexNames.
	ordinalNames = strings.Fields(`1:2 a:b i:j u:v 0:1`)
	vertexNames  = strings.Fields(`node nodeid vertex bus id name point station junction stop city town site gene
		protein knoten punkt ort noeud nœud sommet nodo nudo vertice no knoop wezeł nod uzel узел вершина`)

	parentNames = strings.Fields(`parent manager boss supervisor reportsto superior ancestor father mother eltern
		elternknoten vater vorgesetzter chef ubergeordnet pere responsable padre jefe genitore pai ouder rodzic foralder
		родитель`)
	childNames = strings.Fields(`child id node employee name key code kind knoten mitarbeiter enfant fils employe hijo
		empleado figlio filho dziecko barn потомок`)
	// These may stand beside one of parentNames or childNames, as in ParentID.
	keyNames = strings.Fields(`id name key code no nr node index idx taxid`)

	coordinateNames = strings.Fields(`x y z lon lng long lat longitude latitude easting northing`)
)

// OtherEnds returns the columns whose names make them an edge's ends in some language, or [None] for both.
// It is for tables in which [Ends] finds nothing.
func OtherEnds(columns []string) (from, to int) {
	keys := keysOf(columns)
	for i, pair := range slices.Concat(directionNames, ordinalNames) {
		first, second, _ := strings.Cut(pair, ":")
		mayStandAlone := i < len(directionNames) && len(first)+len(second) > len("ft")
		for at, key := range keys {
			partner := partnerOf(key, first, second)
			if mayStandAlone && key == first {
				partner = second
			}
			if partner != "" && slices.Contains(keys, partner) {
				return at, slices.Index(keys, partner)
			}
		}
	}
	return None, None
}

// NameEnds reports whether two of some columns are an edge's ends by their names alone.
func NameEnds(columns []string) bool {
	usualEnd, _ := Ends(columns)
	otherEnd, _ := OtherEnds(columns)
	return usualEnd != None || otherEnd != None || Parent(columns) != None && slices.ContainsFunc(columns, IsChild)
}

// partnerOf returns tostation for fromstation, and gene2 for gene1. For any other key it returns "".
func partnerOf(key, first, second string) string {
	if stem, found := strings.CutPrefix(key, first); found && slices.Contains(vertexNames, stem) {
		return second + stem
	}
	if stem, found := strings.CutSuffix(key, first); found && slices.Contains(vertexNames, stem) {
		return stem + second
	}
	return ""
}

// Parent returns the first column whose name says that it holds each row's parent, or [None].
func Parent(columns []string) int { return slices.IndexFunc(columns, IsParent) }

// IsParent reports whether a name is one for the column of parents.
func IsParent(name string) bool { return keyOf(name) == "pid" || isKeyed(name, parentNames) }

// IsChild reports whether a name is one for the column that says whom a row is about.
func IsChild(name string) bool { return isKeyed(name, childNames) }

// isKeyed reports whether a name is one of some words, perhaps with one of keyNames before or after it.
func isKeyed(name string, names []string) bool {
	key := keyOf(name)
	return slices.ContainsFunc(names, func(word string) bool {
		after, starts := strings.CutPrefix(key, word)
		before, ends := strings.CutSuffix(key, word)
		return key == word || starts && slices.Contains(keyNames, after) || ends && slices.Contains(keyNames, before)
	})
}

// IsCoordinate reports whether a name is one for a place's x or y.
func IsCoordinate(name string) bool { return slices.Contains(coordinateNames, keyOf(name)) }

// IsCost reports whether a name is one for costs.
func IsCost(name string) bool { return usual([]string{name}, costNames...) != None }

// IsHeading reports whether a cell has a word that is likelier in the name of a column than in that of a vertex.
func IsHeading(cell string) bool {
	return slices.ContainsFunc(wordsOf(cell), func(word string) bool {
		return slices.Contains(vertexNames, word) || IsChild(word) || IsParent(word)
	})
}
