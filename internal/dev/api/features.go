package api

import (
	"go/types"
	"strings"
)

// Features with these words are compared more leniently than by their text: see [feature.isMetBy].
const (
	fieldOrder      = " field order" // ends a subject
	pointerReceiver = "pointer "     // starts a description
)

// featuresOf returns the features of all names that a package exports.
func featuresOf(pkg *types.Package) []feature {
	var features []feature
	for _, object := range exportedBy(pkg) {
		name := qualifiedName(object)
		switch object := object.(type) {
		case *types.Const:
			description := "const " + spell(object.Type()) + " = " + object.Val().ExactString()
			features = append(features, feature{name, description})
		case *types.Var:
			features = append(features, feature{name, "var " + spell(object.Type())})
		case *types.Func:
			features = append(features, feature{name, spell(object.Type())})
		case *types.TypeName:
			features = append(features, typeFeatures(name, object)...)
		}
	}
	return features
}

func exportedBy(pkg *types.Package) []types.Object {
	var objects []types.Object
	for _, name := range pkg.Scope().Names() {
		if object := pkg.Scope().Lookup(name); object.Exported() {
			objects = append(objects, object)
		}
	}
	return objects
}

// typeFeatures returns what a type is, whether == works on it, and its fields, methods and interfaces.
func typeFeatures(name string, object *types.TypeName) []feature {
	t := object.Type()
	features := []feature{{name, "type" + definitionOf(t)}}
	if types.Comparable(t) {
		features = append(features, feature{name + " operator ==", "allowed"})
	}
	if structure, isStruct := t.Underlying().(*types.Struct); isStruct {
		features = append(features, fieldFeatures(name, structure)...)
	}
	features = append(features, methodFeatures(name, t)...)
	return append(features, interfaceFeatures(name, object)...)
}

// definitionOf returns what follows a type's name in its declaration, less what may grow.
func definitionOf(t types.Type) string {
	named, isNamed := t.(*types.Named)
	if !isNamed {
		return " = " + spell(t)
	}
	parameters := spellTypeParameters(named.TypeParams())
	switch underlying := named.Underlying().(type) {
	case *types.Struct:
		return parameters + " struct"
	case *types.Interface:
		// A new method would break other people's implementations, unless there can be none.
		if isSealed(underlying) {
			return parameters + " sealed interface"
		}
	}
	return parameters + " " + spell(named.Underlying())
}

// isSealed reports whether an interface has an unexported method, which only its own package can implement.
func isSealed(iface *types.Interface) bool {
	for method := range iface.Methods() {
		if !method.Exported() {
			return true
		}
	}
	return false
}

func fieldFeatures(name string, structure *types.Struct) []feature {
	var features []feature
	var order []string
	for _, field := range exportedFields(structure) {
		description := spell(field.Type())
		if field.Embedded() {
			description = "embedded " + description
		}
		features = append(features, feature{name + " field " + field.Name(), description})
		order = append(order, field.Name())
	}
	if len(order) > 1 {
		features = append(features, feature{name + fieldOrder, strings.Join(order, " ")})
	}
	return features
}

// exportedFields returns a struct's own exported fields, and those of the unexported structs that it embeds.
func exportedFields(structure *types.Struct) []*types.Var {
	var fields []*types.Var
	for field := range structure.Fields() {
		inner, isStruct := field.Type().Underlying().(*types.Struct)
		switch {
		case field.Exported():
			fields = append(fields, field)
		case field.Embedded() && isStruct:
			fields = append(fields, exportedFields(inner)...)
		}
	}
	return fields
}

func methodFeatures(name string, t types.Type) []feature {
	ofValue := types.NewMethodSet(t)
	all := ofValue
	if !types.IsInterface(t) {
		all = types.NewMethodSet(types.NewPointer(t))
	}
	var features []feature
	for selection := range all.Methods() {
		method := selection.Obj()
		if !method.Exported() {
			continue
		}
		description := spell(selection.Type())
		if ofValue.Lookup(method.Pkg(), method.Name()) == nil {
			description = pointerReceiver + description
		}
		features = append(features, feature{name + " method " + method.Name(), description})
	}
	return features
}

// interfaceFeatures names the sealed interfaces that a type implements, since its exported methods do not show that.
func interfaceFeatures(name string, object *types.TypeName) []feature {
	var features []feature
	for _, other := range exportedBy(object.Pkg()) {
		_, isType := other.(*types.TypeName)
		iface, isInterface := other.Type().Underlying().(*types.Interface)
		if other == object || !isType || !isInterface || !isSealed(iface) {
			continue
		}
		subject := name + " as " + other.Name()
		switch {
		case types.Implements(object.Type(), iface):
			features = append(features, feature{subject, "implements it"})
		case types.Implements(types.NewPointer(object.Type()), iface):
			features = append(features, feature{subject, pointerReceiver + "implements it"})
		}
	}
	return features
}
