/** The server points `<base>` at the console's folder, and the API is mounted beside that folder. */
const folder = new URL(document.baseURI);

export const consolePath = folder.pathname.replace(/\/$/, '');
export const apiUrl = new URL('..', folder);
