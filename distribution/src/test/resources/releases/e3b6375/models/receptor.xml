<?xml version="1.0" encoding="UTF-8"?>
<!-- The steady states are the coset LR = 5 L R, D = 15 LR^2. -->
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="receptor" name="Ligand binding and receptor dimerisation">
    <listOfCompartments>
      <compartment id="cell" spatialDimensions="3" size="1" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="L" name="ligand" compartment="cell" initialConcentration="2"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="R" name="receptor" compartment="cell" initialConcentration="1"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="LR" name="bound receptor" compartment="cell" initialConcentration="0"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="D" name="active dimer" compartment="cell" initialConcentration="0"
               hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="kon" value="0.5" constant="true"/>
      <parameter id="koff" value="0.1" constant="true"/>
      <parameter id="kdim" value="3" constant="true"/>
      <parameter id="kmon" value="0.2" constant="true"/>
    </listOfParameters>
    <listOfReactions>
      <reaction id="binding" reversible="true">
        <listOfReactants>
          <speciesReference species="L" stoichiometry="1" constant="true"/>
          <speciesReference species="R" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="LR" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <minus/>
              <apply><times/><ci>cell</ci><ci>kon</ci><ci>L</ci><ci>R</ci></apply>
              <apply><times/><ci>cell</ci><ci>koff</ci><ci>LR</ci></apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="dimerisation" reversible="true">
        <listOfReactants>
          <speciesReference species="LR" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="D" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply>
              <minus/>
              <apply><times/><ci>cell</ci><ci>kdim</ci><ci>LR</ci><ci>LR</ci></apply>
              <apply><times/><ci>cell</ci><ci>kmon</ci><ci>D</ci></apply>
            </apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
