package org.toricity.internal.formats.sbml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.toricity.api.Rational;
import org.toricity.internal.formats.expression.Expression;
import org.toricity.internal.formats.expression.InfixParser;
import org.toricity.internal.formats.expression.Lexer;
import org.toricity.internal.formats.kinetics.Document;
import org.toricity.internal.formats.kinetics.Symbol;
import org.toricity.internal.formats.kinetics.Symbol.Compartment;
import org.toricity.internal.formats.kinetics.Symbol.Parameter;
import org.toricity.internal.formats.kinetics.Symbol.Participant;
import org.toricity.internal.formats.kinetics.Symbol.Reaction;
import org.toricity.internal.formats.kinetics.Symbol.Species;
import org.toricity.internal.formats.reading.Context;
import org.toricity.internal.formats.source.Decoding;
import org.toricity.internal.formats.source.Element;
import org.toricity.internal.formats.source.Refusal;
import org.toricity.internal.formats.source.Xml;

/**
 * Builds a {@link Document} from XML. An element of SBML's own namespace that is not understood is
 * refused, since leaving it out could change the model.
 */
public final class SbmlParser {
  static final String VALIDATE = "correct the file; an SBML validator lists such faults";

  private static final Set<String> MODEL_LISTS =
      Set.of(
          "listOfFunctionDefinitions",
          "listOfUnitDefinitions",
          "listOfCompartmentTypes",
          "listOfSpeciesTypes",
          "listOfCompartments",
          "listOfSpecies",
          "listOfParameters",
          "listOfInitialAssignments",
          "listOfRules",
          "listOfConstraints",
          "listOfReactions",
          "listOfEvents");
  private static final Set<String> REACTION_PARTS =
      Set.of("listOfReactants", "listOfProducts", "listOfModifiers", "kineticLaw");
  private static final Set<String> LAW_PARTS =
      Set.of("math", "listOfParameters", "listOfLocalParameters");

  private final Context context;
  private final int level;
  private final Element model;
  private final Document document;

  private SbmlParser(Context context, int level, Element model) {
    this.context = context;
    this.level = level;
    this.model = model;
    this.document =
        Document.empty(
            model
                .attribute("name")
                .or(() -> model.attribute("id"))
                .orElse(context.source().name()));
  }

  /** Parses the source, in which the tolerated packages do not matter to the caller. */
  public static Document parse(Context context, Set<String> toleratedPackages) {
    Element root = Xml.parse(context.source().text());
    if (root.namespace().contains("cellml.org")) {
      throw new Refusal(
          root.line(),
          "this is CellML",
          "convert it to SBML or Antimony, as Tellurium's cellmlToSBML does");
    }
    if (root.name().equals("COPASI")) {
      throw new Refusal(
          root.line(), "this is COPASI's own format", "export it with File, Export SBML");
    }
    if (!root.name().equals("sbml")) {
      throw new Refusal(
          root.line(),
          "this XML is not SBML, as its root is <" + root.name() + ">",
          "export or download the model as SBML");
    }
    String level = root.required("level");
    if (!List.of("1", "2", "3").contains(level)) {
      throw new Refusal(
          root.line(), "SBML level " + Refusal.quote(level) + " is unknown", "use level 1, 2 or 3");
    }
    Packages.check(root, toleratedPackages, context);
    Element model =
        root.child("model")
            .orElseThrow(() -> new Refusal(root.line(), "the file has no <model>", VALIDATE));
    return new SbmlParser(context, Integer.parseInt(level), model).parse();
  }

  private Document parse() {
    own(model, MODEL_LISTS);
    for (Element function : list(model, "listOfFunctionDefinitions", "functionDefinition")) {
      MathMl.lambda(function)
          .map(lambda -> isRateOf(function, lambda) ? rateOf(lambda) : lambda)
          .ifPresent(lambda -> put(document.functions(), id(function), lambda, function));
    }
    for (Element compartment : list(model, "listOfCompartments", "compartment")) {
      declare(compartment(compartment), compartment);
    }
    for (Element species : list(model, "listOfSpecies", "species", "specie")) {
      declare(species(species), species);
    }
    for (Element parameter : list(model, "listOfParameters", "parameter")) {
      boolean constant = parameter.flag("constant", level > 1);
      declare(
          new Parameter(id(parameter), number(parameter, "value"), constant, parameter.line()),
          parameter);
    }
    for (Element reaction : list(model, "listOfReactions", "reaction")) {
      declare(reaction(reaction), reaction);
    }
    for (Element assignment : list(model, "listOfInitialAssignments", "initialAssignment")) {
      assign(document.initialAssignments(), assignment.required("symbol"), assignment);
    }
    for (Element rule :
        list(
            model,
            "listOfRules",
            "assignmentRule",
            "rateRule",
            "algebraicRule",
            "parameterRule",
            "compartmentVolumeRule",
            "speciesConcentrationRule",
            "specieConcentrationRule")) {
      rule(rule);
    }
    events();
    return document;
  }

  private Compartment compartment(Element element) {
    Expression size = number(element, level == 1 ? "volume" : "size");
    boolean point =
        number(element, "spatialDimensions") instanceof Expression.Literal dimensions
            && dimensions.value().isZero();
    return new Compartment(
        id(element),
        size == null && level == 1 ? one(element) : size,
        point,
        element.flag("constant", level > 1),
        element.line());
  }

  private Species species(Element element) {
    Compartment compartment =
        document.symbol(element.required("compartment"), Compartment.class, element.line());
    Optional<String> factor =
        element.attribute("conversionFactor").or(() -> model.attribute("conversionFactor"));
    return new Species(
        id(element),
        compartment.id(),
        number(element, "initialAmount"),
        number(element, "initialConcentration"),
        element.flag("hasOnlySubstanceUnits", false) || compartment.point(),
        element.flag("boundaryCondition", false),
        element.flag("constant", false),
        factor.map(name -> new Expression.Name(name, element.line())).orElse(null),
        element.line());
  }

  private Reaction reaction(Element element) {
    own(element, REACTION_PARTS);
    String id = id(element);
    if (element.flag("fast", false)) {
      context.warn("reactions marked as fast are read as ordinary reactions");
    }
    Optional<Element> law = element.child("kineticLaw");
    if (law.isPresent()) {
      own(law.get(), LAW_PARTS);
      for (String listName : List.of("listOfParameters", "listOfLocalParameters")) {
        for (Element local : list(law.get(), listName, "parameter", "localParameter")) {
          declare(
              new Parameter(id + "." + id(local), number(local, "value"), true, local.line()),
              local);
        }
      }
    }
    document
        .modifiers()
        .put(
            id,
            element.child("listOfModifiers").stream()
                .flatMap(list -> list.children().stream())
                .flatMap(modifier -> modifier.attribute("species").stream())
                .distinct()
                .toList());
    return new Reaction(
        id,
        participants(element, "listOfReactants"),
        participants(element, "listOfProducts"),
        element.flag("reversible", true),
        law.flatMap(this::formula).orElse(null),
        element.line());
  }

  private List<Participant> participants(Element reaction, String listName) {
    List<Participant> participants = new ArrayList<>();
    for (Element element : list(reaction, listName, "speciesReference", "specieReference")) {
      String species = element.attribute("specie").orElseGet(() -> element.required("species"));
      document.symbol(species, Species.class, element.line());
      participants.add(new Participant(species, stoichiometry(element)));
    }
    return participants;
  }

  private Expression stoichiometry(Element element) {
    Optional<Expression> math = element.child("stoichiometryMath").flatMap(MathMl::of);
    if (math.isPresent()) {
      return math.get();
    }
    Expression stated = number(element, "stoichiometry");
    if (level == 3 && element.attribute("id").isPresent()) {
      boolean constant = element.flag("constant", true);
      declare(new Parameter(id(element), stated, constant, element.line()), element);
      return new Expression.Name(id(element), element.line());
    }
    if (stated == null && level == 3) {
      context.warn("a stoichiometry that is not stated is taken to be 1");
    }
    Expression value = stated == null ? one(element) : stated;
    Expression denominator = number(element, "denominator");
    return denominator == null ? value : Expression.Operation.of("divide", value, denominator);
  }

  private void rule(Element rule) {
    if (rule.name().equals("algebraicRule")) {
      formula(rule).ifPresent(document.algebraicRules()::add);
      return;
    }
    String target =
        rule.required(
            switch (rule.name()) {
              case "parameterRule" -> "name";
              case "compartmentVolumeRule" -> "compartment";
              case "speciesConcentrationRule" -> "species";
              case "specieConcentrationRule" -> "specie";
              default -> "variable";
            });
    if (document.rateRules().containsKey(target)
        || document.assignmentRules().containsKey(target)) {
      throw new Refusal(rule.line(), Refusal.quote(target) + " has two rules", "keep one");
    }
    boolean rate =
        rule.name().equals("rateRule") || rule.attribute("type").orElse("").equals("rate");
    assign(rate ? document.rateRules() : document.assignmentRules(), target, rule);
  }

  private void assign(Map<String, Expression> formulas, String target, Element element) {
    if (document.symbol(target, element.line()) instanceof Reaction) {
      throw new Refusal(element.line(), "the reaction " + target + " cannot be assigned", VALIDATE);
    }
    formula(element).ifPresent(formula -> put(formulas, target, formula, element));
  }

  private void events() {
    List<Element> events = list(model, "listOfEvents", "event");
    for (Element event : events) {
      for (Element assignment : list(event, "listOfEventAssignments", "eventAssignment")) {
        assignment.attribute("variable").ifPresent(document.eventTargets()::add);
      }
    }
    if (!events.isEmpty()) {
      context.warn(
          events.size() == 1 ? "1 event is left out" : events.size() + " events are left out");
    }
    if (!list(model, "listOfConstraints", "constraint").isEmpty()) {
      context.warn("the model's constraints are left out");
    }
  }

  private Optional<Expression> formula(Element element) {
    return level == 1
        ? element.attribute("formula").map(text -> InfixParser.parseLevelOne(text, element.line()))
        : MathMl.of(element);
  }

  private String id(Element element) {
    String id = element.required(level == 1 ? "name" : "id");
    if (!Lexer.startsName(id.codePointAt(0)) || Lexer.endOfName(id, 0) < id.length()) {
      throw new Refusal(
          element.line(),
          Refusal.quote(id) + " is no SBML identifier",
          "use letters, digits and _");
    }
    return id;
  }

  private void declare(Symbol symbol, Element element) {
    put(document.symbols(), symbol.id(), symbol, element);
    element
        .attribute("name")
        .filter(name -> !name.isBlank())
        .ifPresent(name -> document.labels().put(symbol.id(), Decoding.printable(name)));
  }

  private static <T> void put(Map<String, T> map, String id, T value, Element element) {
    if (map.put(id, value) != null) {
      throw new Refusal(element.line(), Refusal.quote(id) + " is defined twice", VALIDATE);
    }
  }

  private static @Nullable Expression number(Element element, String attribute) {
    return element
        .attribute(attribute)
        .map(text -> MathMl.number(text, element.line()))
        .orElse(null);
  }

  private static Expression one(Element element) {
    return new Expression.Literal(Rational.ONE, element.line());
  }

  private static List<Element> list(Element parent, String listName, String... itemNames) {
    List<Element> items = new ArrayList<>();
    for (Element child : parent.children()) {
      if (child.name().equals(listName) && isCore(child, parent)) {
        items.addAll(own(child, Set.of(itemNames)));
      }
    }
    return items;
  }

  /** Returns the children that belong to SBML core, which must have one of the given names. */
  private static List<Element> own(Element parent, Set<String> names) {
    List<Element> own = new ArrayList<>();
    for (Element child : parent.children()) {
      if (isCore(child, parent)) {
        if (!names.contains(child.name())) {
          throw new Refusal(
              child.line(),
              "<" + child.name() + "> does not belong in <" + parent.name() + ">",
              VALIDATE);
        }
        own.add(child);
      }
    }
    return own;
  }

  private static boolean isCore(Element child, Element parent) {
    return child.namespace().isEmpty() || child.namespace().equals(parent.namespace());
  }

  /**
   * Before SBML had a symbol for it, tools wrote a function of this name whose value is no number.
   */
  private boolean isRateOf(Element function, Document.Lambda lambda) {
    return id(function).equals("rateOf")
        && lambda.parameters().size() == 1
        && lambda.body() instanceof Expression.Operation body
        && body.operator().equals("notanumber");
  }

  private static Document.Lambda rateOf(Document.Lambda lambda) {
    int line = lambda.body().line();
    return new Document.Lambda(
        lambda.parameters(),
        new Expression.Call(
            Document.RATE_OF,
            List.of(new Expression.Name(lambda.parameters().get(0), line)),
            line));
  }
}
