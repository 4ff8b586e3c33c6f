package geojson

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"heartwood/internal/text/words"
)

// A surface is the globe, on which lengths are metres, or a plane, on which they are in the coordinates' unit.
type surface struct {
	isGlobe bool
	why     string // the reason for a plane
}

const (
	mostLongitude = 180
	mostLatitude  = 90
)

// surfaceOf takes coordinates for degrees, as the standard does, unless the file shows that they are not.
func surfaceOf(a *atlas) surface {
	const longestName = 60
	if a.crs != "" && !isInDegrees(a.crs) {
		return surface{why: fmt.Sprintf("the crs is %q", words.Shorten(a.crs, longestName))}
	}
	// A line that crosses the date line may run on past it, and some count longitudes from 0 to 360.
	isOffTheGlobe := func(at position) bool {
		return math.Abs(at.x) > 2*mostLongitude || math.Abs(at.y) > mostLatitude
	}
	for _, p := range a.paths {
		if slices.ContainsFunc(p.positions, isOffTheGlobe) {
			why := fmt.Sprintf("those on line %d cannot be longitude and latitude", p.feature.line)
			return surface{why: why}
		}
	}
	return surface{isGlobe: true}
}

// isInDegrees reads a name such as "urn:ogc:def:crs:EPSG::4326" or "urn:ogc:def:crs:OGC:1.3:CRS84".
func isInDegrees(crs string) bool {
	// EPSG numbers its geographic systems from 4000 to 4999, but for some of the later national ones.
	const first, last = 4000, 4999
	later := []int{6318, 6668, 6706, 7844, 9057, 9755}
	name := strings.ToUpper(crs)
	code, err := strconv.Atoi(name[strings.LastIndexAny(name, ":/")+1:])
	if err != nil {
		return strings.Contains(name, "CRS8") || strings.HasSuffix(name, "CRS27") || strings.HasSuffix(name, "84")
	}
	return code >= first && code <= last || slices.Contains(later, code) || strings.HasSuffix(name, "CRS:84")
}

func (s surface) length(positions []position) float64 {
	total := 0.0
	for i := 1; i < len(positions); i++ {
		total += s.distance(positions[i-1], positions[i])
	}
	return total
}

func (s surface) distance(a, b position) float64 {
	if s.isGlobe {
		return geodesic(a, b)
	}
	return math.Hypot(a.x-b.x, a.y-b.y)
}

// The ellipsoid of WGS 84.
const (
	equatorialRadius = 6378137.0
	flattening       = 1 / 298.257223563
	polarRadius      = equatorialRadius * (1 - flattening)
)

const radiansPerDegree = math.Pi / 180

// geodesic returns the distance in metres by the inverse method of Vincenty (Survey Review 23, 1975), whose letters
// and series it keeps. That is right to a millimetre, except for points that are nearly opposite each other, where
// the iteration does not settle and its last round is off by less than one per cent.
func geodesic(a, b position) float64 {
	const (
		mostRounds = 20
		settled    = 1e-14
	)
	sinU1, cosU1 := math.Sincos(reducedLatitude(a))
	sinU2, cosU2 := math.Sincos(reducedLatitude(b))
	longitudes := math.Remainder(b.x-a.x, 2*mostLongitude) * radiansPerDegree

	lambda := longitudes
	var sigma, sinSigma, cosSigma, cosSquaredAlpha, cos2SigmaM float64
	for range mostRounds {
		sinLambda, cosLambda := math.Sincos(lambda)
		sinSigma = math.Hypot(cosU2*sinLambda, cosU1*sinU2-sinU1*cosU2*cosLambda)
		cosSigma = sinU1*sinU2 + cosU1*cosU2*cosLambda
		sigma = math.Atan2(sinSigma, cosSigma)
		if sinSigma == 0 {
			return polarRadius * sigma
		}
		sinAlpha := cosU1 * cosU2 * sinLambda / sinSigma
		cosSquaredAlpha = 1 - sinAlpha*sinAlpha
		cos2SigmaM = 0 // along the equator
		if cosSquaredAlpha > 0 {
			cos2SigmaM = cosSigma - 2*sinU1*sinU2/cosSquaredAlpha
		}
		c := flattening / 16 * cosSquaredAlpha * (4 + flattening*(4-3*cosSquaredAlpha))
		series := sigma + c*sinSigma*(cos2SigmaM+c*cosSigma*(2*cos2SigmaM*cos2SigmaM-1))
		previous := lambda
		lambda = longitudes + (1-c)*flattening*sinAlpha*series
		if math.Abs(lambda-previous) < settled {
			break
		}
	}

	uSquared := cosSquaredAlpha * (equatorialRadius*equatorialRadius/(polarRadius*polarRadius) - 1)
	bigA := 1 + uSquared/16384*(4096+uSquared*(-768+uSquared*(320-175*uSquared)))
	bigB := uSquared / 1024 * (256 + uSquared*(-128+uSquared*(74-47*uSquared)))
	second := cosSigma * (2*cos2SigmaM*cos2SigmaM - 1)
	third := bigB / 6 * cos2SigmaM * (4*sinSigma*sinSigma - 3) * (4*cos2SigmaM*cos2SigmaM - 3)
	deltaSigma := bigB * sinSigma * (cos2SigmaM + bigB/4*(second-third))
	return polarRadius * bigA * (sigma - deltaSigma)
}

func reducedLatitude(at position) float64 {
	return math.Atan((1 - flattening) * math.Tan(at.y*radiansPerDegree))
}
