// Files that people bring for their points, and that are not read. Each is named, with a way to get at its points.

const AS_SCAN = 'Export its points as PLY, LAS or XYZ';
const AS_MESH = 'Export it as PLY, OBJ or STL';
const AS_TABLE = 'Save its points as CSV';
const AS_CELLS = 'Save the sheet as CSV, or copy its cells';
const UNPACK = 'Unpack it first';
const NO_POINTS = 'It holds no list of points';

/** The signature is matched against the file's first bytes, one to a character, or else the ending against its name. */
type Format = readonly [name: string, advice: string, signature?: RegExp, ending?: RegExp];

/* eslint-disable no-control-regex -- signatures are bytes */
const ZIP = /^PK\x03\x04/;

/** A ZIP archive under another name. */
const ZIPPED: readonly Format[] = [
  ['an Excel workbook (XLSX)', AS_CELLS, /xl\/(work|_rels|theme|styles)/, /^xls[xmb]$/],
  ['an OpenDocument workbook (ODS)', AS_CELLS, /opendocument\.spreadsheet/, /^ods$/],
  ['a Numbers workbook', AS_CELLS, undefined, /^numbers$/],
  ['a Word document (DOCX)', 'Copy the cells of its table', /word\/(document|_rels)/, /^docx$/],
  ['a NumPy archive (NPZ)', AS_TABLE, /^.{30}\w+\.npy/s, /^npz$/],
  ['a 3MF model', AS_MESH, /\.model/, /^3mf$/],
  ['a USDZ scene', AS_MESH, undefined, /^usdz$/],
  ['a KMZ map', AS_TABLE, undefined, /^kmz$/],
  ['a GeoGebra file', AS_TABLE, /geogebra/, /^ggb$/],
  ['a ZIP archive', UNPACK, ZIP],
];

const FORMATS: readonly Format[] = [
  ['an E57 scan', AS_SCAN, /^ASTM-E57/, /^e57$/],
  ['a LAZ scan', 'Unpack it to LAS', undefined, /^laz$/],
  ['a PTX scan', AS_SCAN, /^\d+\s*\n\d+\s*\n(\S+ \S+ \S+ ?\r?\n){4}(\S+ \S+ \S+ \S+ ?\r?\n){4}/, /^ptx$/],
  ['a FARO scan (FLS)', AS_SCAN, undefined, /^f[lw]s$/],
  ['a ReCap scan (RCS or RCP)', AS_SCAN, undefined, /^rc[sp]$/],
  ['a CloudCompare file (BIN)', AS_SCAN, /^CCB\d/],
  ['a ROS recording', AS_SCAN, /^(#ROSBAG|\x89MCAP)/],
  ['a Draco file', AS_MESH, /^DRACO[\x01\x02]/],
  ['a glTF model', AS_MESH, /^glTF|^\s*\{[^]*"asset"\s*:\s*\{/, /^gl(tf|b)$/],
  ['an FBX model', AS_MESH, /^(Kaydara FBX|; FBX)/, /^fbx$/],
  ['a COLLADA model', AS_MESH, /<COLLADA/, /^dae$/],
  ['a VRML or X3D model', AS_MESH, /^#VRML|<X3D/, /^(wrl|x3d)$/],
  ['a USD scene', AS_MESH, /^(#usda|PXR-USDC)/],
  ['a Blender file', AS_MESH, /^BLENDER[-_\d]/, /^blend$/],
  ['a Rhino model (3DM)', AS_MESH, /^3D Geometry File/],
  ['a 3DS model', AS_MESH, undefined, /^3ds$/],
  ['a VTK file', AS_MESH, /^# vtk DataFile|<VTKFile/, /^vt[kpu]$/],
  ['a Gmsh mesh', AS_MESH, /^\$MeshFormat/, /^msh$/],
  ['a STEP model', AS_MESH, /^ISO-10303-21/, /^(step|stp)$/],
  ['an IGES model', AS_MESH, /^.{72}S[ 0]{6}1\r?\n/, /^ige?s$/],
  ['a DXF drawing', AS_TABLE, /^( *999\r?\n.*\r?\n)* *0\r?\nSECTION|^AutoCAD Binary DXF/, /^dxf$/],
  ['a DWG drawing', AS_TABLE, /^AC10\d\d\0/],
  ['G-code', AS_TABLE, undefined, /^(gcode|ngc)$/],
  ['a NumPy array (NPY)', 'Save it as text, with numpy.savetxt', /^\x93NUMPY/],
  ['a MATLAB file (MAT)', AS_TABLE, /^MATLAB \d\.\d MAT-file/],
  ['an HDF5 file', AS_TABLE, /^\x89HDF/],
  ['a NetCDF file', AS_TABLE, /^CDF[\x01\x02\x05]/],
  ['a Parquet file', AS_TABLE, /^PAR1\x15/],
  ['a Python pickle', AS_TABLE, /^\x80[\x02-\x05]/],
  ['an SQLite database or a GeoPackage', AS_TABLE, /^SQLite format 3/],
  ['a shapefile', AS_TABLE, /^\0\0\x27\x0a\0\0/],
  ['a GeoJSON map', AS_TABLE, /^\s*\{[^]*"type"\s*:\s*"(Feature|MultiPoint|LineString|Polygon)/, /^geojson$/],
  ['a KML map', AS_TABLE, /<kml\b/, /^kml$/],
  ['a GPX track', AS_TABLE, /<gpx\b/, /^gpx$/],
  ['an Esri height grid', AS_SCAN, /^ncols\s+\d+\s+nrows/i],
  ['an Excel workbook (XLS), or another Office file', AS_CELLS, /^\xd0\xcf\x11\xe0/],
  ['a gzip archive', UNPACK, /^\x1f\x8b/],
  ['a 7z archive', UNPACK, /^7z\xbc\xaf/],
  ['a RAR archive', UNPACK, /^Rar!\x1a/],
  ['a bzip2, xz or Zstandard archive', UNPACK, /^(BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd)/],
  ['a tar archive', UNPACK, /^.{257}ustar/s],
  ['a PDF document', 'Copy the cells of its table', /^%PDF-/],
  ['a PNG image', NO_POINTS, /^\x89PNG/],
  ['a JPEG image', NO_POINTS, /^\xff\xd8\xff/],
  ['a GIF image', NO_POINTS, /^GIF8[79]a/],
  ['a TIFF image', NO_POINTS, /^(II[*+]\0|MM\0[*+])/],
  ['a WebP image', NO_POINTS, /^RIFF.{4}WEBP/s],
  ['a BMP image', NO_POINTS, /^BM.{4}\0{4}/s],
  ['an OpenEXR image', NO_POINTS, /^\x76\x2f\x31\x01/],
  ['a HEIF or AVIF image', NO_POINTS, /^.{4}ftyp(hei|avi|mif)/s],
  ['a Netpbm image', NO_POINTS, /^P[1-6Ff]\r?\n(#.*\r?\n)*\d+ \d+\r?\n/, /^p[bgpf]m$/],
  ['a video', NO_POINTS, /^(.{4}ftyp|\x1a\x45\xdf\xa3)/s],
  ['an SVG drawing', NO_POINTS, /^\s*(<\?xml[^]*)?<svg\b/],
];
/* eslint-enable no-control-regex */

/** How many bytes of a file `otherFormatOf` looks at. */
export const SIGNATURE_BYTES = 4096;

/** Why the file is not read, if it is of a known format that has no reader. */
export function otherFormatOf(bytes: Uint8Array, fileName: string): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_BYTES));
  const extension = /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
  const isNamed = ([, , , ending]: Format): boolean => Boolean(ending?.test(extension));
  const isSigned = ([, , signature]: Format): boolean => Boolean(signature?.test(start));
  const found = ZIP.test(start)
    ? (ZIPPED.find(isNamed) ?? ZIPPED.find(isSigned))
    : (FORMATS.find(isSigned) ?? FORMATS.find(isNamed));
  return found && `It is ${found[0]}, which Cyclide does not read. ${found[1]}.`;
}
