package document

import (
	"fmt"
	"strconv"
	"strings"

	"heartwood/engine"
)

// An Option is part of a problem, named and written as on the command line.
type Option struct{ Name, Value string }

// OptionNames lists the names that SetOption accepts.
var OptionNames = []string{"shape", "objective", "min", "max", "through", "algorithm", "cycles", "top"}

// Options lists the parts of p that are not defaults.
func Options(p engine.Problem) []Option {
	var options []Option
	for _, name := range OptionNames {
		if value := OptionValue(p, name); value != OptionValue(engine.Problem{}, name) {
			options = append(options, Option{Name: name, Value: value})
		}
	}
	return options
}

// OptionValue writes one part of p.
func OptionValue(p engine.Problem, name string) string {
	p = p.WithDefaults()
	switch name {
	case "shape":
		return string(p.Shape)
	case "objective":
		return string(p.Objective)
	case "min":
		return writeBound(p.Min)
	case "max":
		return writeBound(p.Max)
	case "through":
		return p.Through
	case "algorithm":
		return p.Algorithm
	case "cycles":
		return string(p.Cycles)
	case "top":
		return writeTop(p.Top)
	default:
		return ""
	}
}

func writeBound(bound *engine.Decimal) string {
	if bound == nil {
		return ""
	}
	return bound.String()
}

func writeTop(top int) string {
	if top == 0 {
		return ""
	}
	return strconv.Itoa(top)
}

// SetOptions returns p with the options applied, or an error if the result is no valid problem.
// An empty value restores the default. The warnings are sentences.
func SetOptions(p engine.Problem, options ...Option) (_ engine.Problem, warnings []string, err error) {
	for _, o := range options {
		warning, err := o.apply(&p)
		if err != nil {
			return p, nil, err
		}
		if warning != "" {
			warnings = append(warnings, warning)
		}
	}
	return p.WithDefaults(), warnings, p.Validate()
}

// apply sets one part of p.
func (o Option) apply(p *engine.Problem) (warning string, err error) {
	choice := strings.ToLower(strings.TrimSpace(o.Value))
	switch o.Name {
	case "shape":
		p.Shape = engine.Shape(choice)
	case "objective":
		p.Objective = engine.Objective(choice)
	case "min":
		p.Min, warning, err = o.parseBound()
	case "max":
		p.Max, warning, err = o.parseBound()
	case "through":
		p.Through = o.Value
	case "algorithm":
		p.Algorithm = choice
	case "cycles":
		// The message also offers span, which package format applies while it reads a file.
		p.Cycles = engine.Cycles(choice)
		if p.Cycles != "" && p.Cycles != engine.Refuse && p.Cycles != engine.Search {
			err = fmt.Errorf("unknown way with cycles %q: choose refuse, span or search", o.Value)
		}
	case "top":
		p.Top, err = parseTop(choice)
	default:
		err = fmt.Errorf("unknown option %q", o.Name)
	}
	return warning, err
}

// parseTop reads a number of answers. An empty text asks for the best alone.
func parseTop(text string) (int, error) {
	if text == "" {
		return 0, nil
	}
	top, err := strconv.Atoi(text)
	if err != nil || top < 1 || top > engine.MaxTop {
		return 0, fmt.Errorf("top is a number of answers from 1 to %d, not %q", engine.MaxTop, text)
	}
	return top, nil
}

// parseBound reads the value as a bound on the length. An empty one is no bound.
func (o Option) parseBound() (_ *engine.Decimal, warning string, err error) {
	if strings.TrimSpace(o.Value) == "" {
		return nil, "", nil
	}
	bound, rounded, err := ParseLength(o.Value)
	if err != nil {
		return nil, "", fmt.Errorf("%s: %w", o.Name, err)
	}
	if rounded {
		warning = fmt.Sprintf("The bound %s was rounded to %v.", o.Value, bound)
	}
	return &bound, warning, nil
}
