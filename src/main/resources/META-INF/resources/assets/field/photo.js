// Makes a camera's photo small enough to keep hundreds and to send over a weak signal.

const LONGEST_SIDE = 1280;
const QUALITY = 0.7;

/**
 * Drawing it anew also drops where it was taken.
 * @param {File} file
 * @returns {Promise<string>} a JPEG in Base64
 */
export async function shrunk(file) {
  const image = await createImageBitmap(file);
  const scale = Math.min(1, LONGEST_SIDE / Math.max(image.width, image.height));
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(image.width * scale);
  canvas.height = Math.round(image.height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  image.close();
  return canvas.toDataURL("image/jpeg", QUALITY).split(",")[1];
}
