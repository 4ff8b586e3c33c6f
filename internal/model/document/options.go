package document

import (
	"fmt"
	"slices"
	"strings"

	"heartwood/engine"
)

// An Option is part of a problem, named and written as on the command line.
type Option struct{ Name, Value string }

// OptionNames lists the names that SetOption accepts.
var OptionNames = []string{"shape", "objective", "min", "max", "through", "algorithm", "cycles"}

// Options lists the parts of p that are not defaults.
func Options(p engine.Problem) []Option {
	var options []Option
	for _, name := range OptionNames {
		if value := OptionValue(p, name); value != OptionValue(engine.Problem{}, name) {
			options = append(options, Option{name, value})
		}
	}
	return options
}

// OptionValue writes one part of p.
func OptionValue(p engine.Problem, name string) string {
	bound := func(d *engine.Decimal) string {
		if d == nil {
			return ""
		}
		return d.String()
	}
	p = p.WithDefaults()
	return map[string]string{
		"shape": string(p.Shape), "objective": string(p.Objective), "min": bound(p.Min), "max": bound(p.Max),
		"through": p.Through, "algorithm": p.Algorithm, "cycles": string(p.Cycles),
	}[name]
}

// SetOptions returns p with the options applied, or an error if the result is no valid problem.
// An empty value restores the default. The warnings are sentences.
func SetOptions(p engine.Problem, options ...Option) (_ engine.Problem, warnings []string, err error) {
	for _, o := range options {
		choice := strings.ToLower(strings.TrimSpace(o.Value))
		switch o.Name {
		case "shape":
			p.Shape = engine.Shape(choice)
		case "objective":
			p.Objective = engine.Objective(choice)
		case "algorithm":
			p.Algorithm = choice
		case "through":
			p.Through = o.Value
		case "min":
			p.Min, warnings, err = parseBound(o, warnings)
		case "max":
			p.Max, warnings, err = parseBound(o, warnings)
		case "cycles":
			if p.Cycles = engine.Cycles(choice); !slices.Contains([]engine.Cycles{"", engine.Refuse, engine.Search}, p.Cycles) {
				err = fmt.Errorf("unknown way with cycles %q: choose refuse, span or search", o.Value)
			}
		default:
			err = fmt.Errorf("unknown option %q", o.Name)
		}
		if err != nil {
			return p, nil, err
		}
	}
	return p.WithDefaults(), warnings, p.Validate()
}

func parseBound(o Option, warnings []string) (*engine.Decimal, []string, error) {
	if strings.TrimSpace(o.Value) == "" {
		return nil, warnings, nil
	}
	bound, rounded, err := ParseLength(o.Value)
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", o.Name, err)
	}
	if rounded {
		warnings = append(warnings, fmt.Sprintf("The bound %s was rounded to %v.", o.Value, bound))
	}
	return &bound, warnings, nil
}
