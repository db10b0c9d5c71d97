namespace GeoPipeline.Formats.Tests.Survey;

/// <summary>One invented sounding in every format: at 1, 2 and 3 m, qc is 2.5, 5 and 7.5 MPa and fs 25, 50 and 75 kPa.</summary>
internal static class Samples
{
    public const string Gef = """
        #GEFID= 1, 1, 0
        #TESTID= S-1
        #COLUMNINFO= 1, m, length, 1
        #COLUMNINFO= 2, MPa (megaPascal), qc, 2
        #COLUMNINFO= 3, MPa, fs, 3
        #COLUMNVOID= 3, 9.999
        #COLUMNSEPARATOR= ;
        #RECORDSEPARATOR= !
        #XYID= 31000, 155000, 463000
        #MEASUREMENTVAR= 14, 1.5, m, depth of water
        #EOH=
        1.0;2.5;0.025;!
        2.0;5.0;0.050;!
        3.0;7.5;0.075;!

        """;

    public const string Ags4 = """"
        "GROUP","LOCA"
        "HEADING","LOCA_ID","LOCA_LAT","LOCA_LON"
        "UNIT","","",""
        "DATA","S-1","51°30'36"","-0:07:30"
        "GROUP","SCPT"
        "HEADING","LOCA_ID","SCPT_DPTH","SCPT_RES","SCPT_FRES"
        "UNIT","","m","MN/m2","kN/m2"
        "TYPE","ID","2DP","1DP","0DP"
        "DATA","S-1","1.00","2.5","25"
        "DATA","S-1","2.00","5.0","50"
        "DATA","S-1","3.00","7.5","75"
        "GROUP","ISPT"
        "HEADING","LOCA_ID","ISPT_TOP","ISPT_NVAL","ISPT_REP","ISPT_INC3","ISPT_INC4","ISPT_PEN3","ISPT_PEN4"
        "UNIT","","m","","","","","mm","mm"
        "DATA","S-1","4","","","5","6","150","150"
        "DATA","S-1","5","50","25 for 300mm, 50 for 120 mm","","","",""
        "DATA","S-1","6",">50","","","","",""

        """";

    public const string Ags3 = """
        "**STCN"
        "*HOLE_ID","*STCN_DPTH",
        "*STCN_RES","*STCN_FRES"
        "<UNITS>","m",
        "MN/m2","kN/m2"
        "S-1","1.00","2.","25"
        "<CONT>","","5",""
        "S-1","2.00","5.0","50"
        "S-1","3.00","7.5","75"

        "**GRAD"
        "*HOLE_ID","*SAMP_TOP","*SPEC_DPTH","*GRAD_SIZE","*GRAD_PERP"
        "<UNITS>","m","m","mm","%"
        "S-1","2.0","0.1","0.063","18"
        "S-1","2.0","0.1","2","90"

        "**TRIG"
        "*HOLE_ID","*SAMP_TOP","*TRIG_CU"
        "S-1","2.5","40"

        """;

    public const string Sgf = """
        $
        HM=2,HK=W-1
        #
        D=0.2,W=1.0
        $
        HM=07,HK=S-1,HO=0.5,HG=1.5,MA=0.8
        #
        D=0.2,QC=0.1,FS=1
        D=1.0,QC=2.5,FS=25,F=13,%2022
        D=2.0,QC=5.0,FS=50,T=stop, then on
        D=3.0,QC=7.5,FS=75,D=9
        #$
        D=depth

        """;

    public const string Csv = "Sounding: S-1\nWater depth: 1.5 m\nDepth,qc,fs\nm,MPa,kPa\n1.0,2.5,25\n2.0,5.0,50\n3.0,7.5,75\n";

    public const string Aligned = """
        Sounding : S-1

         Depth   Cone  Friction
             m    MPa       kPa
           1.0    2.5        25
           2.0    5.0        50
           3.0    7.5        75

        """;

    public static string Bro { get; } = $"""
        <r xmlns:g="urn:g"><CPT><objectIdAccountableParty>S-1</objectIdAccountableParty>
        <deliveredLocation><location srsName="urn:ogc:def:crs:EPSG::4258"><g:pos>52.1 5.3</g:pos></location></deliveredLocation>
        <conePenetrometerSurvey><cptResult><TextEncoding tokenSeparator="|" blockSeparator=" " decimalSeparator=","/><values>
        {BroRecord("1", "2,5", "0,025")} {BroRecord("2", "5", "0,05")} {BroRecord("3", "7,5", "0,075")}
        </values></cptResult></conePenetrometerSurvey></CPT></r>
        """;

    public static Dictionary<string, string> Texts { get; } = new()
    {
        ["gef"] = Gef,
        ["ags4"] = Ags4,
        ["ags3"] = Ags3,
        ["sgf"] = Sgf,
        ["bro_xml"] = Bro,
        ["csv"] = Csv,
        ["aligned"] = Aligned,
    };

    public static byte[] Xlsx { get; } = Reading.Workbook(("Data", Csv.Replace(',', '|')));

    /// <summary>Another invented sounding: nothing at hand writes the old binary format.</summary>
    public static byte[] Xls { get; } = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Survey", "Fixtures", "contractor.xls"));

    private static string BroRecord(string length, string qc, string fs) =>
        string.Join('|', Enumerable.Range(1, 25).Select(field => field switch { 1 => length, 4 => qc, 19 => fs, _ => "-999999" }));
}
