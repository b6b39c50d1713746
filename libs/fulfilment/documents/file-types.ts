export const pdf = { mediaType: 'application/pdf', extension: 'pdf' };
export const zpl = { mediaType: 'application/zpl', extension: 'zpl' };

export type FileType = typeof pdf;
