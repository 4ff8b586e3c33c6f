package api

import (
	"fmt"
	"go/types"
	"strings"
)

// spell writes a type without what a caller cannot rely on: the names of parameters and of unexported types,
// and the choice between aliases. [types.TypeString] keeps all those, and may change with Go.
func spell(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		return types.Typ[t.Kind()].Name()
	case *types.Pointer:
		return "*" + spell(t.Elem())
	case *types.Slice:
		return "[]" + spell(t.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), spell(t.Elem()))
	case *types.Map:
		return fmt.Sprintf("map[%s]%s", spell(t.Key()), spell(t.Elem()))
	case *types.Signature:
		return "func" + spellSignature(t)
	case *types.TypeParam:
		return fmt.Sprintf("T%d", t.Index())
	case *types.Named:
		return spellNamed(t)
	case *types.Interface:
		if t.IsMethodSet() {
			return spellInterface(t)
		}
	}
	// Channels, unnamed structs and constraints are rare enough to be held to the letter.
	return types.TypeString(t, shortPath)
}

func spellNamed(t *types.Named) string {
	object := t.Obj()
	if object.Pkg() == nil {
		return object.Name() // it is predeclared, as error is
	}
	if !object.Exported() {
		return "unexported"
	}
	var arguments []string
	for argument := range t.TypeArgs().Types() {
		arguments = append(arguments, spell(argument))
	}
	return qualifiedName(object) + inBrackets(arguments)
}

func spellInterface(t *types.Interface) string {
	var methods []string
	for method := range t.Methods() {
		methods = append(methods, method.Name()+spellSignature(method.Signature()))
	}
	return "interface{" + strings.Join(methods, "; ") + "}"
}

func spellSignature(s *types.Signature) string {
	parameters := spellEach(s.Params())
	if s.Variadic() {
		last := len(parameters) - 1
		parameters[last] = "..." + strings.TrimPrefix(parameters[last], "[]")
	}
	text := spellTypeParameters(s.TypeParams()) + "(" + strings.Join(parameters, ", ") + ")"
	results := spellEach(s.Results())
	switch len(results) {
	case 0:
		return text
	case 1:
		return text + " " + results[0]
	}
	return text + " (" + strings.Join(results, ", ") + ")"
}

func spellEach(tuple *types.Tuple) []string {
	var spelt []string
	for variable := range tuple.Variables() {
		spelt = append(spelt, spell(variable.Type()))
	}
	return spelt
}

func spellTypeParameters(list *types.TypeParamList) string {
	var parameters []string
	for parameter := range list.TypeParams() {
		parameters = append(parameters, spell(parameter)+" "+spell(parameter.Constraint()))
	}
	return inBrackets(parameters)
}

// inBrackets writes a list as "[a, b]", and an empty one as nothing.
func inBrackets(list []string) string {
	if len(list) == 0 {
		return ""
	}
	return "[" + strings.Join(list, ", ") + "]"
}

func qualifiedName(object types.Object) string { return shortPath(object.Pkg()) + "." + object.Name() }

func shortPath(pkg *types.Package) string { return strings.TrimPrefix(pkg.Path(), modulePrefix) }
