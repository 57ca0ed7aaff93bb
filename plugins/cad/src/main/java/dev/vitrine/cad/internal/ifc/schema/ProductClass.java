package dev.vitrine.cad.internal.ifc.schema;

import dev.vitrine.cad.internal.part21.Entity;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A class of things that have a place and may have a shape.
 *
 * @param name as the schema spells it, such as {@code IfcWallStandardCase}
 * @param role how its instances are shown
 */
public record ProductClass(String name, Role role) {
    /** How the instances of a class are shown. */
    public enum Role {
        /** A level of the spatial tree. */
        SPATIAL,
        /** A volume with no matter, which is hidden. */
        SPACE,
        /** What is cut from an element, which is hidden. */
        VOID,
        /** A physical part, which is in the tree with or without a shape. */
        ELEMENT,
        /** An annotation, a port or the like, which is in the tree only if it has surfaces. */
        OTHER
    }

    private static final Map<String, ProductClass> BY_KEYWORD = new HashMap<>();

    // The subtypes of IfcProduct from IFC2x3 to IFC 4.3.
    static {
        add(Role.SPATIAL, """
                Bridge BridgePart Building BuildingStorey Facility FacilityPartCommon MarineFacility MarinePart
                Railway RailwayPart Road RoadPart Site""");
        add(Role.SPACE, """
                ExternalSpatialElement Space SpatialZone""");
        add(Role.VOID, """
                ChamferEdgeFeature EarthworksCut OpeningElement OpeningStandardCase RoundedEdgeFeature
                VoidingFeature""");
        add(Role.ELEMENT, """
                Actuator AirTerminal AirTerminalBox AirToAirHeatRecovery Alarm AudioVisualAppliance Beam
                BeamStandardCase Bearing Boiler Borehole BuildingElementPart BuildingElementProxy BuiltElement
                Burner CableCarrierFitting CableCarrierSegment CableFitting CableSegment CaissonFoundation Chiller
                Chimney CivilElement Coil Column ColumnStandardCase CommunicationsAppliance Compressor Condenser
                Controller ConveyorSegment CooledBeam CoolingTower Course Covering CurtainWall Damper DeepFoundation
                DiscreteAccessory DistributionBoard DistributionChamberElement DistributionControlElement
                DistributionElement DistributionFlowElement Door DoorStandardCase DuctFitting DuctSegment
                DuctSilencer EarthworksElement EarthworksFill ElectricAppliance ElectricDistributionBoard
                ElectricDistributionPoint ElectricFlowStorageDevice ElectricFlowTreatmentDevice ElectricGenerator
                ElectricMotor ElectricTimeControl ElectricalElement ElementAssembly EnergyConversionDevice Engine
                EquipmentElement EvaporativeCooler Evaporator Fan Fastener Filter FireSuppressionTerminal
                FlowController FlowFitting FlowInstrument FlowMeter FlowMovingDevice FlowSegment FlowStorageDevice
                FlowTerminal FlowTreatmentDevice Footing FurnishingElement Furniture GeographicElement Geomodel
                Geoslice GeotechnicalStratum HeatExchanger Humidifier ImpactProtectionDevice Interceptor JunctionBox
                Kerb Lamp LightFixture LiquidTerminal MechanicalFastener MedicalDevice Member MemberStandardCase
                MobileTelecommunicationsAppliance MooringDevice MotorConnection NavigationElement Outlet Pavement
                Pile PipeFitting PipeSegment Plate PlateStandardCase ProjectionElement ProtectiveDevice
                ProtectiveDeviceTrippingUnit Pump Rail Railing Ramp RampFlight ReinforcedSoil ReinforcingBar
                ReinforcingMesh Roof SanitaryTerminal Sensor ShadingDevice Sign Signal Slab SlabElementedCase
                SlabStandardCase SolarDevice SpaceHeater StackTerminal Stair StairFlight SurfaceFeature
                SwitchingDevice SystemFurnitureElement Tank Tendon TendonAnchor TendonConduit TrackElement
                Transformer TransportElement TubeBundle UnitaryControlElement UnitaryEquipment Valve Vehicle
                VibrationDamper VibrationIsolator
                VirtualElement Wall WallElementedCase WallStandardCase WasteTerminal Window
                WindowStandardCase""");
        add(Role.OTHER, """
                Alignment AlignmentCant AlignmentHorizontal AlignmentSegment AlignmentVertical Annotation
                DistributionPort Grid LinearElement LinearPositioningElement Proxy Referent StructuralCurveAction
                StructuralCurveConnection StructuralCurveMember StructuralCurveMemberVarying StructuralCurveReaction
                StructuralLinearAction StructuralLinearActionVarying StructuralPlanarAction
                StructuralPlanarActionVarying StructuralPointAction StructuralPointConnection
                StructuralPointReaction StructuralSurfaceAction StructuralSurfaceConnection StructuralSurfaceMember
                StructuralSurfaceMemberVarying StructuralSurfaceReaction""");
    }

    private static void add(Role role, String names) {
        for (String name : names.strip().split("\\s+", -1)) {
            BY_KEYWORD.put("IFC" + name.toUpperCase(Locale.ROOT), new ProductClass("Ifc" + name, role));
        }
    }

    /** Returns whether a keyword is that of a known class. */
    public static boolean isKnown(String keyword) {
        return BY_KEYWORD.containsKey(keyword);
    }

    /** Returns a product's class. One that a draft or a vendor has added is taken for an element's. */
    public static ProductClass of(Entity product) {
        ProductClass known = BY_KEYWORD.get(product.type());
        return known != null ? known : new ProductClass(product.type(), Role.ELEMENT);
    }

    /** Returns whether its instances are hidden at first. */
    public boolean isHidden() {
        return role == Role.SPACE || role == Role.VOID;
    }
}
