/** `BlogPost` gives `blog_post`. */
export function underscore(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}

/** `billing_address.countryId` gives `billing address country`. */
export function words(name: string): string {
  return underscore(name).replace(/[._]+/g, ' ').trim().replace(/ id$/, '');
}

/** `first_name` gives `First name`. */
export function humanize(name: string): string {
  return words(name).replace(/^./u, (letter) => letter.toUpperCase());
}
