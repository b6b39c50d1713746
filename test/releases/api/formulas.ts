import ts from 'typescript';

/** A type that waits for its type arguments, such as `keyof T`. It has no members yet, only a form and its parts. */
export interface Formula {
  form: string;
  parts: ts.Type[];
}

export function formulaOf(checker: ts.TypeChecker, type: ts.Type): Formula | undefined {
  const written = (...nodes: (ts.TypeNode | undefined)[]) =>
    nodes.flatMap((node) => (node ? checker.getTypeFromTypeNode(node) : []));
  const { TypeFlags } = ts;
  if (type.flags & TypeFlags.TypeParameter) return { form: `parameter ${positionOf(type)}`, parts: [] };
  if (type.flags & TypeFlags.UniqueESSymbol) return { form: `symbol ${type.symbol.name}`, parts: [] };
  if (type.flags & TypeFlags.Index) return { form: 'keyof', parts: [(type as ts.IndexType).type] };
  if (type.flags & TypeFlags.Substitution) return { form: 'NoInfer', parts: [(type as ts.SubstitutionType).baseType] };
  if (type.flags & TypeFlags.StringMapping)
    return { form: type.symbol.name, parts: [(type as ts.StringMappingType).type] };
  if (type.flags & TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as ts.IndexedAccessType;
    return { form: 'lookup', parts: [objectType, indexType] };
  }
  if (type.flags & TypeFlags.TemplateLiteral) {
    const { texts, types } = type as ts.TemplateLiteralType;
    return { form: JSON.stringify(texts), parts: [...types] };
  }
  if (type.flags & TypeFlags.Conditional) {
    const { checkType, extendsType, root } = type as ts.ConditionalType;
    return { form: 'condition', parts: [checkType, extendsType, ...written(root.node.trueType, root.node.falseType)] };
  }
  if (type.isIntersection() && type.types.some((part) => !isObject(part) || formulaOf(checker, part)))
    return { form: 'intersection', parts: type.types };
  if (isUnresolvedMapping(checker, type)) {
    const node = type.symbol.declarations?.[0] as ts.MappedTypeNode;
    return {
      form: `mapping ${node.readonlyToken?.kind} ${node.questionToken?.kind}`,
      parts: [...written(node.typeParameter.constraint, node.nameType, node.type), ...(type.aliasTypeArguments ?? [])],
    };
  }
  return undefined;
}

export const isObject = (type: ts.Type): type is ts.ObjectType => Boolean(type.flags & ts.TypeFlags.Object);

function isUnresolvedMapping(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (!isObject(type) || !(type.objectFlags & ts.ObjectFlags.Mapped)) return false;
  const node = checker.typeToTypeNode(type, undefined, ts.NodeBuilderFlags.InTypeAlias);
  return node !== undefined && ts.isMappedTypeNode(node);
}

/** A type parameter may be renamed, but not moved. */
function positionOf({ symbol }: ts.Type): number | undefined {
  const declaration = symbol.declarations?.[0] as ts.TypeParameterDeclaration;
  return (declaration.parent as ts.SignatureDeclaration).typeParameters?.indexOf(declaration);
}
